package conslab.engine.flow;

import static conslab.values.Symbols.NIL;

import conslab.ir.Label;
import conslab.ir.Node;
import conslab.values.Site;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers blocks, tags, and the forms that must undo something however they are left. A jump within
 * the function does the undoing on its way; for unwinding there is a handler.
 */
final class Jumps {
  /** Code under a handler. It is left by one instruction, or by the clean-up if there is one. */
  private record Region(
      Emitter.Mark handler,
      Op undo,
      @Nullable Symbol symbol,
      int slot,
      @Nullable Node cleanup,
      @Nullable Region outer) {}

  /** Where a label leads, and the region that is current there. */
  private record Landing(Emitter.Mark mark, Target target, @Nullable Region region) {}

  private final Lowering lowering;
  private final Emitter out;
  private final Map<Label, Landing> landings = new HashMap<>();
  private @Nullable Region region;

  Jumps(Lowering lowering) {
    this.lowering = lowering;
    this.out = lowering.out;
  }

  void lower(Node node, Target target) {
    Site site = node.site();
    if (node instanceof Node.Block block) {
      lowerBlock(block, target);
    } else if (node instanceof Node.ReturnFrom exit) {
      lowerReturn(exit);
    } else if (node instanceof Node.TagBody body) {
      lowerTagBody(body);
      lowering.deliver(site, out.constant(NIL), target);
    } else if (node instanceof Node.Go go) {
      lowerGo(go);
    } else if (node instanceof Node.Catch catcher) {
      int point = out.compute(site, Op.OPEN, null, lowering.operand(catcher.tag()));
      lowerExitable(site, point, null, catcher.body(), target);
    } else if (node instanceof Node.Throw thrower) {
      int tag = lowering.copy(thrower.tag());
      int result = out.newSlot();
      lowering.lower(thrower.values(), Target.all(result));
      out.effect(site, Op.THROW, null, tag, result);
    } else if (node instanceof Node.LetSpecial let) {
      int outer = out.compute(site, Op.BIND, let.symbol(), lowering.operand(let.value()));
      lowerGuarded(site, open(Op.UNBIND, let.symbol(), outer, null), let.body(), target);
    } else if (node instanceof Node.Protect protect) {
      Region guarded = open(Op.RESUME, null, Instruction.NONE, protect.cleanup());
      lowerGuarded(site, guarded, protect.body(), target);
    } else {
      lowerKeep((Node.Keep) node, target);
    }
  }

  private void lowerKeep(Node.Keep keep, Target target) {
    Site site = keep.site();
    int result = out.newSlot();
    Target held = target.heldIn(result);
    lowering.lower(keep.values(), held);
    if (keep.first() != null) {
      int first =
          held.use() == Target.Use.ALL ? out.compute(site, Op.NTH_VALUE, 0, result) : result;
      lowering.homes.bind(site, keep.first(), first);
    }
    lowering.lower(keep.after(), Target.EFFECT);
    lowering.deliver(site, result, target);
  }

  private void lowerBlock(Node.Block block, Target target) {
    if (lowering.usage.isCaptured(block.label())) {
      int point = out.compute(block.site(), Op.OPEN, null);
      lowering.homes.put(block.label(), Home.slot(point, false));
      lowerExitable(block.site(), point, block.label(), block.body(), target);
    } else {
      lowerLabelled(block.label(), block.body(), target);
    }
  }

  private void lowerLabelled(@Nullable Label label, Node body, Target target) {
    Emitter.Mark end = new Emitter.Mark();
    if (label != null) {
      landings.put(label, new Landing(end, target, region));
    }
    lowering.lower(body, target);
    out.place(end);
  }

  private void lowerExitable(
      Site site, int point, @Nullable Label label, Node body, Target target) {
    int result = out.newSlot();
    Target held = target.heldIn(result);
    Region opened = open(Op.CLOSE, null, point, null);
    lowerLabelled(label, body, held);
    Emitter.Mark end = new Emitter.Mark();
    int unwind = closeAndHandle(site, opened, end);
    int received = out.compute(site, Op.RECEIVE, null, unwind, point);
    Emitter.Mark foreign = new Emitter.Mark();
    out.jumpIfSame(site, received, out.constant(null), foreign);
    if (held.use() == Target.Use.ALL) {
      out.move(site, result, received);
    } else {
      out.emit(site, Op.NTH_VALUE, result, 0, received);
    }
    out.jump(site, end);
    out.place(foreign);
    out.effect(site, Op.RESUME, null, unwind);
    out.place(end);
    lowering.deliver(site, result, target);
  }

  private void lowerGuarded(Site site, Region opened, Node body, Target target) {
    int result = out.newSlot();
    lowering.lower(body, target.heldIn(result));
    Emitter.Mark end = new Emitter.Mark();
    out.effect(site, Op.RESUME, null, closeAndHandle(site, opened, end));
    out.place(end);
    lowering.deliver(site, result, target);
  }

  private void lowerReturn(Node.ReturnFrom exit) {
    Site site = exit.site();
    Landing landing = landings.get(exit.label());
    if (landing != null && landing.region == region) {
      lowering.lower(exit.value(), landing.target);
      out.jump(site, landing.mark);
      return;
    }
    int result = out.newSlot();
    if (landing == null) {
      lowering.lower(exit.value(), Target.all(result));
      out.effect(site, Op.EXIT, null, lowering.homes.content(site, exit.label()), result);
      return;
    }
    lowering.lower(exit.value(), landing.target.heldIn(result));
    Region inner = leaveUntil(site, landing.region);
    lowering.deliver(site, result, landing.target);
    out.jump(site, landing.mark);
    setRegion(inner);
  }

  private void lowerGo(Node.Go go) {
    Site site = go.site();
    Landing landing = landings.get(go.tag());
    if (landing == null) {
      out.effect(
          site, Op.EXIT, null, lowering.homes.content(site, go.tag()), out.constant(go.tag()));
      return;
    }
    Region inner = leaveUntil(site, landing.region);
    if (landing.mark.isPlaced()) {
      lowering.probe(Probe.Moment.TURN, site);
    }
    out.jump(site, landing.mark);
    setRegion(inner);
  }

  private void lowerTagBody(Node.TagBody body) {
    List<Label> distant = new ArrayList<>();
    for (Label tag : body.tags()) {
      if (lowering.usage.isCaptured(tag)) {
        distant.add(tag);
      }
    }
    if (distant.isEmpty()) {
      lowerStatements(body);
      return;
    }
    Site site = body.site();
    int point = out.compute(site, Op.OPEN, null);
    for (Label tag : distant) {
      lowering.homes.put(tag, Home.slot(point, false));
    }
    Region opened = open(Op.CLOSE, null, point, null);
    lowerStatements(body);
    Emitter.Mark end = new Emitter.Mark();
    leaveUntil(site, opened.outer);
    out.jump(site, end);
    lowerDispatch(site, opened, distant);
    out.place(end);
  }

  /** The handler of a tagbody: a GO from a closure re-enters it with the exit point still open. */
  private void lowerDispatch(Site site, Region opened, List<Label> tags) {
    out.place(opened.handler);
    int unwind = out.compute(site, Op.TAKE, null);
    int chosen = out.compute(site, Op.RECEIVE, null, unwind, opened.slot);
    List<Emitter.Mark> cases = new ArrayList<>();
    for (Label tag : tags) {
      cases.add(new Emitter.Mark());
      out.jumpIfSame(site, chosen, out.constant(tag), cases.get(cases.size() - 1));
    }
    undo(site, opened);
    out.effect(site, Op.RESUME, null, unwind);
    setRegion(opened);
    for (int i = 0; i < tags.size(); i++) {
      out.place(cases.get(i));
      out.jump(site, Objects.requireNonNull(landings.get(tags.get(i))).mark);
    }
    setRegion(opened.outer);
  }

  private void lowerStatements(Node.TagBody body) {
    List<Emitter.Mark> marks = new ArrayList<>();
    for (Label tag : body.tags()) {
      Emitter.Mark mark = new Emitter.Mark();
      marks.add(mark);
      landings.put(tag, new Landing(mark, Target.EFFECT, region));
    }
    lowering.lower(body.start(), Target.EFFECT);
    for (int i = 0; i < marks.size(); i++) {
      out.placeOpen(marks.get(i));
      lowering.lower(body.statements().get(i), Target.EFFECT);
    }
  }

  private Region open(Op undo, @Nullable Symbol symbol, int slot, @Nullable Node cleanup) {
    Region opened = new Region(new Emitter.Mark(), undo, symbol, slot, cleanup, region);
    setRegion(opened);
    return opened;
  }

  /** Ends a region and starts its handler; returns the slot that then holds the unwinding. */
  private int closeAndHandle(Site site, Region opened, Emitter.Mark end) {
    leaveUntil(site, opened.outer);
    out.jump(site, end);
    out.place(opened.handler);
    int unwind = out.compute(site, Op.TAKE, null);
    undo(site, opened);
    return unwind;
  }

  /** Emits the way out to an enclosing region, and returns the region that was current. */
  private @Nullable Region leaveUntil(Site site, @Nullable Region outer) {
    Region inner = region;
    for (Region left = region; left != null && left != outer; left = left.outer) {
      setRegion(left.outer);
      undo(site, left);
    }
    return inner;
  }

  private void undo(Site site, Region left) {
    if (left.cleanup != null) {
      lowering.lower(left.cleanup, Target.EFFECT);
    } else {
      out.effect(site, left.undo, left.symbol, left.slot);
    }
  }

  private void setRegion(@Nullable Region current) {
    region = current;
    out.setHandler(current == null ? null : current.handler);
  }
}
