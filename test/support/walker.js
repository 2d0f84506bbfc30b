// A plain reference for the interval engine: a walk through a list of every phase.

/** More rounds than the commands below can get through. */
const ENDLESS = 1500;

function flatten(plan) {
  const rounds = Math.min(plan.rounds, ENDLESS);
  const round = plan.phases ?? [
    { kind: 'work', duration: plan.work },
    { kind: 'rest', duration: plan.rest },
  ];
  const body = [...round];
  const tail = [];
  while (body.at(-1).kind === 'rest') tail.unshift(body.pop());

  const list = [{ kind: 'prepare', duration: plan.prepare, set: 1, round: 1, done: 0 }];
  let done = 0;
  for (let set = 1; set <= plan.sets; set++) {
    for (let round = 1; round <= rounds; round++) {
      for (const phase of body) list.push({ ...phase, set, round, done });
      done++;
      let rests = tail;
      if (plan.longRest && round % plan.longRestEvery === 0) {
        rests = [{ kind: 'rest', duration: plan.longRest }];
      }
      if (round === rounds && plan.setRest !== undefined) {
        rests = [{ kind: 'rest', duration: plan.setRest }];
      }
      if (round === rounds && set === plan.sets) rests = [];
      for (const phase of rests) list.push({ ...phase, set, round, done });
    }
  }
  list.push({ kind: 'cooldown', duration: plan.cooldown, set: plan.sets, round: rounds, done });
  return list.filter(({ duration }) => duration);
}

/** `plan.autoAdvance` may be changed on the way. `events` gathers the index of each phase, and `end`. */
export function createWalker(plan) {
  const list = flatten(plan);
  const walker = { status: 'idle', events: [], workDone: 0 };
  let index, into, length, carried, over;
  const enter = (at) => {
    [index, into, length] = [at, 0, list[at].duration];
    if (walker.status !== 'idle') walker.events.push(at);
  };
  const rewind = (status) => {
    [walker.status, carried, over] = [status, 0, false];
    enter(0);
    return true;
  };
  const leave = (byTime) => {
    if (byTime && list[index].kind === 'work') walker.workDone++;
    if (index === list.length - 1) {
      [walker.status, into, over] = ['finished', length, true];
      return walker.events.push('end');
    }
    const leadsIn = !index && list[0].kind === 'prepare';
    carried += length - list[index].duration;
    enter(index + 1);
    if (byTime && !plan.autoAdvance && !leadsIn) walker.status = 'paused';
  };
  const underWay = () => walker.status === 'running' || walker.status === 'paused';
  const inRun = (act) => (ms) => underWay() && (act(ms), true);
  rewind('idle');

  return Object.assign(walker, {
    advance(ms) {
      while (walker.status === 'running' && ms >= length - into) {
        ms -= length - into;
        leave(true);
      }
      if (walker.status === 'running') into += ms;
    },
    sleep(ms) {
      walker.advance(ms);
      walker.events.splice(0, walker.events.length - 1);
    },
    start() {
      if (walker.status === 'running') return false;
      if (walker.status !== 'paused') return rewind('running');
      walker.status = 'running';
      return true;
    },
    pause: () => walker.status === 'running' && !!(walker.status = 'paused'),
    stop: inRun(() => (walker.status = 'finished')),
    reset: () => walker.status !== 'idle' && rewind('idle'),
    restart: () => rewind('running'),
    skip: inRun(() => leave(false)),
    back: inRun(() => {
      if (into >= 2000 || !index) return enter(index);
      carried = 0;
      enter(index - 1);
    }),
    addTime: inRun((ms) => (length += ms)),
    subtractTime: inRun((ms) => {
      length = Math.max(into, length - ms);
      if (length === into) leave(true);
    }),
    snapshot() {
      const { kind, set, round, done } = list[index];
      const sum = (phases) => phases.reduce((total, { duration }) => total + duration, 0);
      return {
        status: walker.status,
        phase: { kind, duration: length },
        next:
          walker.status !== 'finished' && list[index + 1] ? { kind: list[index + 1].kind } : null,
        phaseIndex: index,
        set,
        round,
        roundsDone: over ? plan.sets * plan.rounds : done,
        remaining: length - into,
        totalElapsed: sum(list.slice(0, index)) + carried + into,
        totalRemaining:
          plan.rounds === Infinity ? Infinity : length - into + sum(list.slice(index + 1)),
      };
    },
  });
}
