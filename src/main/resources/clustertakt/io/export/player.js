// Replays a run over the top view. It knows no rule of timing or motion: it looks up keyframes, interpolates between them
// and places drawings, all of which the program has made. Keyframes.java describes the fields; times are milliseconds.
(() => {
  "use strict";
  const byId = (id) => document.getElementById(id);
  const run = JSON.parse(byId("run").textContent);
  const keyframes = run.keyframes;
  const WHITE = "#fff";

  function countUpTo(sorted, timeOf, time) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (timeOf(sorted[middle]) <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function expand(order) {
    const rows = [];
    for (let at = 0; at < order.length; at++) {
      if (order[at] >= 0) rows.push(order[at]);
      else for (let left = -order[at], distance = order[++at]; left > 0; left--) rows.push(rows[rows.length - distance]);
    }
    return Uint32Array.from(rows);
  }

  // Gives a function of the time: the values of the row that holds then, the share of the way to the next, and its values.
  // Only every STRIDE-th row is kept, and the others are summed when they are needed.
  function unpack({ differences, order }) {
    const STRIDE = 128;
    const steps = expand(order);
    const step = (row, index) => {
      for (let column = 0; column < row.length; column++) row[column] += differences[steps[index]][column];
      return row;
    };
    const kept = [];
    const sum = differences[0].map(() => 0);
    steps.forEach((_, index) => {
      step(sum, index);
      if (index % STRIDE === 0) kept.push([...sum]);
    });
    return (time) => {
      const block = Math.max(0, countUpTo(kept, ([start]) => start, time) - 1);
      const row = [...kept[block]];
      let index = block * STRIDE + 1;
      while (index < steps.length && row[0] + differences[steps[index]][0] <= time) step(row, index++);
      const next = index < steps.length ? step([...row], index) : row;
      return [row.slice(1), next[0] > row[0] ? Math.max(0, (time - row[0]) / (next[0] - row[0])) : 0, next.slice(1)];
    };
  }

  const between = (from, to, share) => from + share * (to - from);
  const eased = (share) => share * share * (3 - 2 * share);

  // Gives a function of the share: the drawing whose numbers lie that far between those of the two.
  function blending({ from, to }) {
    const [first, second] = [from, to].map((markup) => markup.split(/(-?\d+(?:\.\d+)?)/));
    return (share) => first
      .map((piece, at) => (piece === second[at] ? piece : between(Number(piece), Number(second[at]), share).toFixed(3)))
      .join("");
  }

  for (const part of [...keyframes.chambers, ...keyframes.slots, ...keyframes.locks, ...keyframes.stacks]) part.track = unpack(part.track);
  for (const lock of keyframes.locks) lock.states = lock.states.map(blending);
  for (const robot of keyframes.robots) Object.assign(robot, { poses: unpack(robot.poses), hands: robot.hands.map(unpack) });
  const arm = blending(keyframes.arm.drawing);

  const placed = ({ x, y }, markup, angle = 0) => `<g transform="translate(${x} ${y}) rotate(${angle})">${markup}</g>`;
  const word = (text, y, size, fill) => `<text y="${y + 0.36 * size}" font-size="${size}" fill="${fill}">${text}</text>`;
  const disc = (number) => keyframes.lots[countUpTo(keyframes.lots, ({ firstWafer }) => firstWafer, number) - 1].wafer;
  const wafer = (at, number) => (number ? placed(at, disc(number) + word(number, 0, Math.min(12, 33 / String(number).length), WHITE)) : "");

  function dial({ radius, colour }, share) {
    const ring = `<circle r="${radius}" fill="none" stroke="${colour}" stroke-width="4"`;
    return `${ring} opacity="0.2"/>${ring} pathLength="1" stroke-dasharray="${Math.max(0, share)} 2" transform="rotate(-90)"/>`;
  }

  function tag(text, { colour, ink }) {
    const width = 5.6 * text.length + 9;
    return `<rect x="${-width / 2}" y="-8" width="${width}" height="16" rx="8" fill="${colour}" stroke="${WHITE}"/>${word(text, 0, 10.5, ink)}`;
  }

  function paintSlot(slot, time) {
    const [[number, there, kind, fromShare, toShare, fromClock, toClock], share] = slot.track(time);
    const style = keyframes.gauges[kind];
    const clock = `${Math.max(0, Math.ceil(Math.round(between(fromClock, toClock, share)) / 1000))} s`;
    const gauge = (style.radius ? dial(style, between(fromShare, toShare, share) / 1000) : "")
      + style.emblem + (style.clockY ? word(clock, style.clockY, Math.min(11.5, 58 / clock.length), style.ink) : "");
    return wafer(slot.at, there && number) + (gauge && placed(slot.at, gauge))
      + (style.tag && placed(slot.tagAt, tag(style.tag.replace("%s", clock), style)));
  }

  function paintLock(lock, time) {
    const [[state, from, to], share] = lock.track(time);
    return lock.states[state](between(from, to, share) / 1000);
  }

  function paintStack(stack, time) {
    const [[top, count]] = stack.track(time);
    return wafer(stack.at, top) + placed(stack.countAt, word(count + stack.words, 0, 12, "var(--text)"));
  }

  // Gives the robot and the wafers on its arms apart, as other wafers lie between the two.
  function paintRobot(robot, time) {
    const [from, share, to] = robot.poses(time);
    const [x, y, ...arms] = from.map((value, part) => between(value, to[part], eased(share)) / 1000);
    const painted = { body: "", carried: "" };
    robot.hands.forEach((hand, index) => {
      const [angle, reach] = arms.slice(2 * index);
      const [[number, there]] = hand(time);
      const radians = (angle * Math.PI) / 180;
      painted.body += placed({ x, y }, arm(reach / keyframes.arm.reach), angle);
      painted.carried += wafer({ x: x + reach * Math.cos(radians), y: y + reach * Math.sin(radians) }, there && number);
    });
    painted.body += placed({ x, y }, robot.base);
    return painted;
  }

  function paint(time) {
    const all = (parts, painter) => parts.map((part) => painter(part, time));
    const robots = all(keyframes.robots, paintRobot);
    return [
      all(keyframes.chambers, paintSlot), all(keyframes.locks, paintLock), robots.map(({ body }) => body),
      all(keyframes.stacks, paintStack), all(keyframes.slots, paintSlot), robots.map(({ carried }) => carried),
    ].flat().join("");
  }

  const moving = byId("stage").appendChild(document.createElementNS(byId("stage").namespaceURI, "g"));
  moving.id = "moving";
  moving.setAttribute("transform", `translate(${keyframes.origin.x} ${keyframes.origin.y})`);
  const slider = byId("time");
  slider.max = run.end;
  let now = 0;
  let frame = null;

  function show(time) {
    now = Math.max(0, Math.min(run.end, time));
    moving.innerHTML = paint(now);
    slider.value = Math.round(now);
    const whole = (millis) => Math.floor(millis / 1000).toLocaleString("en");
    byId("clock").textContent = `${whole(now)} s of ${whole(run.end)} s`;
    slider.setAttribute("aria-valuetext", byId("clock").textContent);
    byId("caption").textContent = run.captions[Math.max(0, countUpTo(run.captions, ({ from }) => from, now) - 1)].text;
  }

  function pause() {
    cancelAnimationFrame(frame);
    frame = null;
    byId("play").textContent = "Play";
  }

  function play() {
    if (now >= run.end) show(0);
    byId("play").textContent = "Pause";
    let before = null;
    frame = requestAnimationFrame(function step(clock) {
      // A hidden tab gets no frames, and must not leap ahead when it is shown again.
      show(now + Math.min(250, clock - (before ?? clock)) * byId("speed").value);
      before = clock;
      if (now < run.end) frame = requestAnimationFrame(step);
      else pause();
    });
  }

  const leadIns = run.cleanings.map(({ start }) => Math.max(0, start - Math.round(run.cycle / 2)));
  byId("play").onclick = () => (frame === null ? play() : pause());
  byId("next").onclick = () => show(leadIns.find((time) => time > now) ?? leadIns[0]);
  byId("next").hidden = run.cleanings.length === 0;
  slider.oninput = () => show(Number(slider.value));
  slider.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (direction) {
      event.preventDefault();
      show(now + direction * (event.shiftKey ? run.cycle : 1000));
    }
  };
  const share = (millis) => ((100 * millis) / run.end).toFixed(1);
  const marks = run.cleanings.map(({ start, end }) => `<i title="Cleaning" style="left:${share(start)}%;width:${share(Math.min(end, run.end) - start)}%"></i>`);
  byId("marks").innerHTML = [...new Set(marks)].join("");
  show(0);
})();
