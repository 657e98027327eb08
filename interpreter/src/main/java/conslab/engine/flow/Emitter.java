package conslab.engine.flow;

import conslab.values.Site;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the instructions of one routine and resolves its jumps. */
final class Emitter {
  /** A position that may be jumped to before it is known. */
  static final class Mark {
    private int position = Instruction.NONE;
    private boolean used;

    boolean isPlaced() {
      return position != Instruction.NONE;
    }
  }

  private record Reference(Instruction from, Mark to, boolean asHandler) {}

  private final List<Instruction> code = new ArrayList<>();
  private final List<@Nullable Object> constants = new ArrayList<>();
  private final IdentityHashMap<@Nullable Object, Integer> constantOperands =
      new IdentityHashMap<>();
  private final List<Reference> references = new ArrayList<>();
  private @Nullable Mark handler;
  private int slotCount;
  private boolean reachable = true;

  int newSlot() {
    return slotCount++;
  }

  int constant(@Nullable Object value) {
    Integer operand = constantOperands.get(value);
    if (operand == null) {
      operand = ~constants.size();
      constants.add(value);
      constantOperands.put(value, operand);
    }
    return operand;
  }

  @Nullable Object valueOf(int constantOperand) {
    return constants.get(~constantOperand);
  }

  /** Sets the handler of the instructions that follow. */
  void setHandler(@Nullable Mark mark) {
    handler = mark;
  }

  void emit(Site site, Op op, int target, @Nullable Object datum, int... operands) {
    add(new Instruction(op, target, operands, datum, site), null);
  }

  /** Emits an instruction that has a new slot as its target, and returns the slot. */
  int compute(Site site, Op op, @Nullable Object datum, int... operands) {
    int target = newSlot();
    emit(site, op, target, datum, operands);
    return target;
  }

  void effect(Site site, Op op, @Nullable Object datum, int... operands) {
    emit(site, op, Instruction.NONE, datum, operands);
  }

  void move(Site site, int target, int operand) {
    if (target != operand) {
      emit(site, Op.MOVE, target, null, operand);
    }
  }

  void jump(Site site, Mark to) {
    add(new Instruction(Op.JUMP, Instruction.NONE, new int[0], null, site), to);
  }

  void jumpIfSame(Site site, int a, int b, Mark to) {
    if (a >= 0 || b >= 0) {
      add(new Instruction(Op.JUMP_IF_SAME, Instruction.NONE, new int[] {a, b}, null, site), to);
    } else if (a == b) {
      jump(site, to);
    }
  }

  /** Places a mark that only earlier instructions refer to. */
  void place(Mark mark) {
    mark.position = code.size();
    reachable |= mark.used;
  }

  /** Places a mark that later instructions may jump back to. */
  void placeOpen(Mark mark) {
    mark.used = true;
    place(mark);
  }

  Instruction[] finish() {
    for (Reference reference : references) {
      if (reference.asHandler) {
        reference.from.handler = reference.to.position;
      } else {
        reference.from.jump = reference.to.position;
      }
    }
    return code.toArray(new Instruction[0]);
  }

  @Nullable Object[] constants() {
    return constants.toArray();
  }

  int slotCount() {
    return slotCount;
  }

  private void add(Instruction instruction, @Nullable Mark jump) {
    if (!reachable) {
      return;
    }
    code.add(instruction);
    reachable = instruction.fallsThrough();
    refer(instruction, jump, false);
    refer(instruction, handler, true);
  }

  private void refer(Instruction from, @Nullable Mark to, boolean asHandler) {
    if (to != null) {
      to.used = true;
      references.add(new Reference(from, to, asHandler));
    }
  }
}
