/** Settings that start a child process's clock at another moment. It runs on from there. */
export function clockAt(moment) {
  const source = `
    const Real = Date, shift = ${moment - Date.now()};
    globalThis.Date = class extends Real {
      constructor(...given) { given.length ? super(...given) : super(Real.now() + shift); }
      static now() { return Real.now() + shift; }
    };`;
  return { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(source)}` };
}
