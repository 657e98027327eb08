package conslab.engine.bytecode;

import conslab.engine.flow.Instruction;
import conslab.engine.flow.Op;
import conslab.engine.flow.Routine;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Which instructions of a routine can run, and which slots matter at each. */
final class Liveness {
  private final Routine routine;
  private final Instruction[] code;
  private final int first;
  private final int last;
  private final BitSet reachable = new BitSet();
  private final BitSet joins = new BitSet();
  private final BitSet parameters = new BitSet();
  private final BitSet[] before;

  /** Only the code from first to last is compiled, but the slots that the rest needs are kept. */
  Liveness(Routine routine, int first, int last) {
    this.routine = routine;
    this.code = routine.code;
    this.first = first;
    this.last = last;
    before = new BitSet[code.length];
    for (int position = 0; position < code.length; position++) {
      before[position] = new BitSet();
    }
    for (int slot : routine.parameterSlots) {
      parameters.set(slot);
    }
    findReachable();
    boolean changed;
    do {
      changed = propagate();
    } while (changed);
  }

  /** The next position from this one on that can run, or -1. */
  int next(int position) {
    return reachable.nextSetBit(position);
  }

  /** True if control can arrive other than from the instruction before. */
  boolean isJoin(int position) {
    return joins.get(position);
  }

  boolean includes(int position) {
    return first <= position && position <= last;
  }

  BitSet before(int position) {
    return before[position];
  }

  /** True if the instruction only copies a value that nothing will read. */
  boolean isDeadMove(int position) {
    return code[position].op == Op.MOVE && !before[position + 1].get(code[position].target);
  }

  /** True if the instruction can unwind, if only for lack of memory. */
  boolean canFail(int position) {
    Instruction instruction = code[position];
    return switch (instruction.op) {
      case CAPTURED, SELF, UNBOX, PATCH, UNBIND, CLOSE, TAKE, RECEIVE, NTH_VALUE -> false;
      case MOVE, JUMP_IF_SAME, RETURN -> false;
      case JUMP -> instruction.jump <= position;
      default -> true;
    };
  }

  private void findReachable() {
    Deque<Integer> pending = new ArrayDeque<>();
    pending.push(first);
    while (!pending.isEmpty()) {
      for (int position = pending.pop(); !reachable.get(position); position++) {
        reachable.set(position);
        Instruction instruction = code[position];
        for (int target : new int[] {instruction.jump, handlerOf(position)}) {
          if (includes(target)) {
            joins.set(target);
            pending.push(target);
          }
        }
        if (!instruction.fallsThrough()) {
          break;
        }
      }
    }
  }

  private boolean propagate() {
    boolean changed = false;
    for (int position = code.length - 1; position >= 0; position--) {
      BitSet live = needs(position);
      changed |= !live.equals(before[position]);
      before[position] = live;
    }
    return changed;
  }

  private BitSet needs(int position) {
    Instruction instruction = code[position];
    BitSet live = new BitSet(routine.slotCount);
    if (instruction.fallsThrough() && position + 1 < code.length) {
      live.or(before[position + 1]);
    }
    if (instruction.target != Instruction.NONE) {
      live.clear(instruction.target);
    }
    for (int target : new int[] {instruction.jump, handlerOf(position)}) {
      if (target != Instruction.NONE) {
        live.or(before[target]);
      }
    }
    if (canFail(position)) {
      live.or(parameters); // for the backtrace
    }
    for (int operand : instruction.operands) {
      if (operand >= 0) {
        live.set(operand);
      }
    }
    return live;
  }

  private int handlerOf(int position) {
    return canFail(position) ? code[position].handler : Instruction.NONE;
  }
}
