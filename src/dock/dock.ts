import { listen, type Undo } from '../base/listeners.js';
import { pageWide } from '../base/page-wide.js';
import { createRules } from '../platform/page.js';
import { findFollowers, type Followers } from './apply/followers.js';
import { makeRoom } from './apply/make-room.js';
import { heightRule, readRootPadding, roomRules, tailRule } from './apply/page-rules.js';
import { floatSeats, seatFor, stackSeats, writeSeat, type Bar, type Seat } from './apply/seats.js';
import type { Part, PerEdge } from './plan/page.js';
import { chooseLevel, sortPins, type Roles } from './plan/roles.js';
import { judge, nextMode, type Mode, type Verdict } from './plan/verdict.js';
import { readView, rectOf, unshadowed } from './survey/dom.js';
import { measurePage, measurePins, type Survey } from './survey/survey.js';
import { watchLayout } from './watch-layout.js';

const NO_ROOM: PerEdge = { top: 0, bottom: 0 };

const heightOf = (host: Element): number => Math.ceil(rectOf(host).height);

/**
 * Pins a bar to an edge of the viewport, and makes room for it. Where that would break the page, the
 * bars float as cards instead. No attribute is written in the page, so a framework that hydrates the
 * whole document finds it as the server left it.
 *
 * A page has one dock, whichever script files its bars come from.
 */
export const dock = (bar: Bar): Undo => pageWide('dock', () => new Dock()).add(bar);

/**
 * Keeps `--tickwell-banner-height` at the height of an inline bar, which needs no room made for it.
 */
export function publishHeight(host: Element): Undo {
  const rules = createRules();
  const publish = (): void => rules(document, heightRule(heightOf(host)));
  // Resizing the page from inside an observer's callback raises a "ResizeObserver loop" error.
  let frame = 0;
  const observer = new ResizeObserver(() => (frame = requestAnimationFrame(publish)));
  observer.observe(host);
  publish();
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    rules(document);
  };
}

class Dock {
  readonly #pageRules = createRules();
  readonly #tailRule = createRules();
  #seats: Seat[] = [];
  #mode: Mode = 'new';
  #changes: Animation[] = [];
  #followers: Followers = new WeakMap();
  #rootPadding: PerEdge | undefined;
  /** The room that the page's scripts last heard of. */
  #announced = NO_ROOM;
  /** Moves the bars as the page scrolls. `#placeBars` sets it, from the last survey. */
  #onScroll?: () => void;
  #scrollEnd?: ReturnType<typeof setTimeout>;
  #undos: Undo[] = [];

  add(bar: Bar): Undo {
    const seat = seatFor(bar);
    writeSeat(seat, 'docked');
    this.#restart([...this.#seats, seat].sort((a, b) => a.rank - b.rank));
    return () => {
      writeSeat(seat);
      this.#restart(this.#seats.filter((other) => other !== seat));
    };
  }

  #restart(seats: Seat[]): void {
    for (const undo of this.#undos.splice(0)) undo();
    clearTimeout(this.#scrollEnd);
    this.#seats = seats;
    this.#followers = new WeakMap();
    if (!seats.length) {
      this.#mode = 'new';
      this.#release();
      this.#clearRoom();
      this.#announce(NO_ROOM);
      return;
    }
    const onScroll = (): void => this.#onScroll?.();
    // Scrolling inside the page does not bubble.
    document.addEventListener('scroll', onScroll, true);
    this.#undos = [
      () => document.removeEventListener('scroll', onScroll, true),
      listen(window, 'beforeprint', () => this.#release()),
      listen(window, 'resize', ({ isTrusted }) => {
        if (!isTrusted) return;
        // Other media queries may apply now, so find out again which elements make room by
        // themselves.
        this.#followers = new WeakMap();
        for (const seat of seats) seat.spot = undefined;
      }),
      watchLayout(
        seats.map(({ host }) => host),
        (page) => this.#look(page),
      ),
    ];
  }

  /** Fits the page to the bars from scratch. It returns true if the result has to be confirmed. */
  #look(page: Survey): boolean {
    // Undoing our changes makes panes taller for a moment, and one that was scrolled to its end
    // then loses its place. So the scroll positions are saved here, and restored below.
    const scrolled = page.scrollers.map((box) => [unshadowed(box.element), box.scrollTop] as const);
    this.#release();
    const room = this.#measureBars();
    this.#writeRoom(room);
    measurePins(page.pins);
    const roles = sortPins(page, readView(room));

    // The page may be hiding the bars, as it does on paper.
    const hasRoom = room.top + room.bottom > 0;
    if (hasRoom && this.#seats.every((seat) => seat.adjustsLayout)) {
      findFollowers(
        roles.pieces,
        readView(room),
        (extra) => this.#writeRoom(room, extra),
        this.#followers,
      );
      this.#changes = makeRoom(roles, room, this.#followers);
    }
    this.#tailRule(document, tailRule(room.bottom));

    measurePage(page);
    const verdict = judge(page, roles, readView(room));
    const harm = page.hasScriptedLayout ? 'unsettled' : 'harmed';
    const finding = roles.isBlocked ? 'blocked' : verdict.isHarmed ? harm : 'fits';
    if (hasRoom) this.#mode = nextMode(this.#mode, finding);
    const keepsRoom = this.#mode !== 'floating' && this.#mode !== 'waiting';
    if (!keepsRoom) {
      this.#release();
      this.#clearRoom(heightRule(0));
    }
    this.#placeBars(page, roles, verdict, room);

    for (const [box, top] of scrolled) {
      if (box.scrollTop !== top) box.scrollTo({ top, behavior: 'instant' });
    }
    this.#announce(keepsRoom ? room : NO_ROOM);
    return !roles.isBlocked && (this.#mode === 'doubtful' || this.#mode === 'waiting');
  }

  /** The room that the bars need when they are docked. */
  #measureBars(): PerEdge {
    for (const seat of this.#seats) {
      // In a body with a transform, an offset from the last placing could hang the bar outside the
      // body, where it would be measured as overflow. So the offset is cleared first.
      seat.inset = 0;
      writeSeat(seat, 'docked');
    }
    const room = { ...NO_ROOM };
    for (const { host, edge } of this.#seats) room[edge] += heightOf(host);
    return room;
  }

  #placeBars(
    page: Survey,
    { pieces, overlays }: Roles,
    { neighbours }: Verdict,
    room: PerEdge,
  ): void {
    const seats = this.#seats;
    const floats = this.#mode === 'floating';
    const write = (): void => seats.forEach((seat) => writeSeat(seat, this.#mode));
    const place = (): void => {
      if (floats) floatSeats(seats, page.controls, readView(room));
      else stackSeats(seats, neighbours, readView(room));
      write();
    };
    write();
    place();

    // Floating bars have given their room back, so the page has moved since it was measured.
    if (floats) measurePage(page);
    const floor = floats || readView(room).spill > 1 ? page.level : 0;
    const under: Part[] = floats ? [...pieces, ...page.layers] : pieces;
    for (const seat of seats) {
      seat.level = chooseLevel(rectOf(seat.host), floor, under, overlays);
      // Where the page's own header could not be moved, ours sits beside it. Ours goes beneath it
      // in the stacking order, so that its menus open over ours.
      for (const { level } of floats ? [] : neighbours[seat.edge]) {
        seat.level = Math.min(seat.level, Math.max(level - 1, 0));
      }
    }
    write();

    const mayDrift = seats.some(
      ({ host, edge, inset }) => inset || neighbours[edge].length || host.offsetParent,
    );
    this.#onScroll = () => {
      clearTimeout(this.#scrollEnd);
      // A card that dodged each control in passing would dart about, so it waits for the scroll to end.
      if (floats) this.#scrollEnd = setTimeout(place, 100);
      else if (mayDrift) place();
    };
  }

  /** `extra` widens the room at each edge that has any. */
  #writeRoom({ top, bottom }: PerEdge, extra = 0): void {
    const room = { top: top && top + extra, bottom: bottom && bottom + extra };
    this.#rootPadding ??= readRootPadding();
    const published = room[this.#seats[0]?.edge ?? 'top'];
    this.#pageRules(document, heightRule(published) + roomRules(room, this.#rootPadding));
  }

  #clearRoom(rules?: string): void {
    this.#pageRules(document, rules);
    this.#tailRule(document);
    this.#rootPadding = undefined;
  }

  /** Undoes the changes to the page's own elements. */
  #release(): void {
    for (const change of this.#changes.splice(0)) change.cancel();
  }

  /**
   * A shell that a script lays out follows only `resize`, so one is raised when the room changes. It
   * comes after the work in hand, since a listener may add or remove a bar.
   */
  #announce(room: PerEdge): void {
    if (room.top === this.#announced.top && room.bottom === this.#announced.bottom) return;
    this.#announced = room;
    queueMicrotask(() => window.dispatchEvent(new CustomEvent('resize')));
  }
}
