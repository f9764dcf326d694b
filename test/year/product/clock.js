/**
 * Replaces the clock of this process, and so that of the server and all devices in it. Each reading
 * takes a millisecond, so that time runs on between jumps, but never by the speed of the machine.
 */
export function takeOverClock(start) {
  const RealDate = Date;
  let time = start;
  const now = () => time++;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, values, kind) =>
      Reflect.construct(target, values.length > 0 ? values : [now()], kind),
    get: (target, name) => (name === 'now' ? now : target[name]),
  });
  return {
    jumpTo: (instant) => void (time = Math.max(time, instant)),
    release: () => void (globalThis.Date = RealDate),
  };
}
