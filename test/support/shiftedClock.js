// Loaded with `node --import`, this makes a process believe that it started at `CLOCK_START`.

const RealDate = Date;
const shift = RealDate.parse(process.env.CLOCK_START) - RealDate.now();
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, values, kind) =>
    Reflect.construct(target, values.length > 0 ? values : [now()], kind),
  get: (target, name) => (name === 'now' ? now : target[name]),
});
