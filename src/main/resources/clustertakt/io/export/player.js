// Replays a run over the top view. The data comes from ReplayData.java, and its times are milliseconds.
//   modules   the load lock first; "in" and "out" give each robot's seat there: [base x, base y, angle, reach]
//   robots    "transfers" has five numbers for each: wafer, from, to, its unload's start after that of the transfer
//             before, and its load's start after that of its unload
(() => {
  "use strict";
  const byId = (id) => document.getElementById(id);
  const run = JSON.parse(byId("run").textContent);
  const [WAFER, CHAMBER, BASE, FOLDED] = run.radii;
  const [loadLock] = run.modules;
  const WHITE = "#fff";
  const colour = (name) => `var(--${name})`;

  // A wafer changes hands halfway through a load or an unload.
  run.modules.forEach((module) => Object.assign(module, { arrivals: [], departures: [] }));
  run.robots.forEach((robot, index) => {
    robot.number = index + 1;
    robot.legs = [];
    const packed = robot.transfers;
    for (let at = 0, unloadAt = 0; at < packed.length; at += 5) {
      unloadAt += packed[at + 3];
      const [from, to] = [run.modules[packed[at + 1]], run.modules[packed[at + 2]]];
      const leg = { wafer: packed[at], robot, from, to, unloadAt, loadAt: unloadAt + packed[at + 4] };
      robot.legs.push(leg);
      from.departures.push(leg);
      to.arrivals.push(leg);
    }
  });
  const pickedAt = (leg) => leg.unloadAt + leg.robot.load / 2;
  const placedAt = (leg) => leg.loadAt + leg.robot.load / 2;
  for (const module of run.modules) {
    module.arrivals.sort((a, b) => placedAt(a) - placedAt(b));
    module.departures.sort((a, b) => pickedAt(a) - pickedAt(b));
  }
  const cleanings = run.modules.flatMap((module) => module.cleanings).sort((a, b) => a[0] - b[0]);

  function countUpTo(sorted, timeOf, time) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (timeOf(sorted[middle]) <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function spanAt(spans, time) {
    const span = spans[countUpTo(spans, ([start]) => start, time) - 1];
    return span && time < span[1] ? span : null;
  }

  const point = ([x, y, angle, reach]) => [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  const reaching = ([x, y, angle], reach) => [x, y, angle, reach];
  const eased = (share) => share * share * (3 - 2 * share);

  function between(from, to, share) {
    const turn = Math.atan2(Math.sin(to[2] - from[2]), Math.cos(to[2] - from[2]));
    return from.map((value, part) => value + share * (part === 2 ? turn : to[part] - value));
  }

  function reachThenTurn(robot, here, next, elapsed) {
    const folded = reaching(here, FOLDED);
    if (elapsed < 0) return folded;
    if (elapsed < robot.load) return between(folded, here, eased(1 - Math.abs((2 * elapsed) / robot.load - 1)));
    const turned = elapsed < robot.load + robot.move ? eased((elapsed - robot.load) / robot.move) : 1;
    return between(folded, reaching(next, FOLDED), turned);
  }

  const disc = ([x, y], radius, fill, more = "") => `<circle cx="${x}" cy="${y}" r="${radius}" fill="${fill}" ${more}/>`;
  const word = ([x, y], text, size, fill) => `<text x="${x}" y="${y + 0.36 * size}" font-size="${size}" fill="${fill}">${text}</text>`;
  const link = (points, width, more = "") =>
    `<polyline points="${points.join(" ")}" fill="none" stroke="${colour("robot")}" stroke-width="${width}" stroke-linecap="round" ${more}/>`;
  const seconds = (millis) => `${Math.max(0, Math.ceil(millis / 1000))} s`;

  function wafer(at, number) {
    const size = Math.min(12, 33 / String(number).length);
    return `<g data-wafer="${number}">${disc(at, WAFER, colour("process"), `stroke="${WHITE}"`)}${word(at, number, size, WHITE)}</g>`;
  }

  function dial(at, radius, share, stroke) {
    const ring = `stroke="${stroke}" stroke-width="4"`;
    const part = `pathLength="1" stroke-dasharray="${Math.max(0, share)} 2" transform="rotate(-90 ${at.join(" ")})"`;
    return disc(at, radius, "none", `${ring} opacity="0.2"`) + disc(at, radius, "none", `${ring} ${part}`);
  }

  function tag([x, y], text, fill, ink) {
    const width = 4.6 * text.length + 6;
    return `<rect x="${x - width / 2}" y="${y - 7}" width="${width}" height="14" rx="7" fill="${fill}" stroke="${WHITE}"/>`
      + word([x, y], text, 9, ink);
  }

  // The dial fills while the process runs, and then empties as the residency limit is used up.
  function progress(module, at, badge, stayed) {
    const radius = CHAMBER - 3.6;
    const over = stayed - module.process;
    if (over < 0) return dial(at, radius, stayed / module.process, colour("process"));
    const left = (module.limit ?? Infinity) - over;
    // Rounding to milliseconds must not show a stay that is right on its limit as too long.
    if (left < -3) return dial(at, radius, 1, colour("danger")) + tag(badge, `${seconds(-left)} over`, colour("danger"), WHITE);
    const limited = left < Infinity;
    return dial(at, radius, limited ? left / (module.limit || 1) : 1, colour("waiting"))
      + tag(badge, limited ? `${seconds(left)} left` : "done", colour("waiting"), colour("text"));
  }

  function paintModule(module, time, layers) {
    const [seat] = Object.values(module.in);
    const at = point(seat);
    const badge = [at[0], at[1] + 23 * Math.sign(at[1] - seat[1])];
    const cleaning = spanAt(module.cleanings, time);
    if (cleaning) {
      layers.under += disc(at, CHAMBER + 1, colour("cleaning"))
        + word([at[0], at[1] - 5], "cleaning", 8.5, WHITE) + word([at[0], at[1] + 7], seconds(cleaning[1] - time), 10, WHITE)
        + dial(at, CHAMBER + 4, (time - cleaning[0]) / (cleaning[1] - cleaning[0]), colour("cleaning"));
    } else if (spanAt(module.virtual, time)) {
      layers.under += disc(at, WAFER + 2, WHITE, `stroke="${colour("cleaning")}" stroke-width="1.5" stroke-dasharray="3"`)
        + word(at, "virtual", 8, colour("cleaning"));
    } else if ("process" in module) {
      layers.under += disc(at, WAFER + 0.5, colour("panel"));
    }
    const gone = countUpTo(module.departures, pickedAt, time);
    for (let stay = gone; stay < countUpTo(module.arrivals, placedAt, time); stay++) {
      const leg = module.arrivals[stay];
      layers.over += wafer(at, leg.wafer);
      if ("process" in module) {
        const stayed = Math.min(time, module.departures[stay].unloadAt) - leg.loadAt - leg.robot.load;
        layers.over += progress(module, at, badge, stayed);
      }
    }
  }

  function paintLoadLock(time, layers) {
    const released = countUpTo(loadLock.departures, pickedAt, time);
    const waiting = loadLock.departures.length - released;
    const finished = countUpTo(loadLock.arrivals, placedAt, time);
    const [out, back] = [point(loadLock.out[1]), point(loadLock.in[1])];
    layers.over += (waiting ? wafer(out, released + 1) : "") + word([out[0], out[1] - 33], `${waiting} to go`, 12, colour("text"))
      + (finished ? wafer(back, finished) : "") + word([back[0], back[1] + 33], `${finished} done`, 12, colour("text"));
  }

  function paintRobot(robot, time, layers) {
    const begun = Math.max(1, countUpTo(robot.legs, (leg) => leg.unloadAt, time));
    const leg = robot.legs[begun - 1];
    const [from, to] = [leg.from.out[robot.number], leg.to.in[robot.number]];
    const next = robot.legs[begun]?.from.out[robot.number] ?? to;
    const hand = time < leg.loadAt
      ? reachThenTurn(robot, from, to, time - leg.unloadAt)
      : reachThenTurn(robot, to, next, time - leg.loadAt);
    const [x, y, angle, reach] = hand;
    const wrist = reach - 17;
    const bend = Math.max(3, 27 - 0.26 * wrist);
    const elbow = point([x, y, angle + Math.atan2(bend, wrist / 2), Math.hypot(bend, wrist / 2)]);
    const fork = [1.1, 1.8, 2.5, Math.PI, -2.5, -1.8, -1.1].map((turn) => point([...point(hand), angle + turn, 9]));
    layers.arms += link([[x, y], elbow], 10, 'opacity="0.65"')
      + link([elbow, point(reaching(hand, wrist)), point(reaching(hand, reach - 10))], 6) + link(fork, 3)
      + disc([x, y], BASE, colour("robot")) + word([x, y], `R${robot.number}`, 11, WHITE);
    if (time >= pickedAt(leg) && time < placedAt(leg)) layers.over += wafer(point(hand), leg.wafer);
  }

  const moving = byId("stage").appendChild(document.createElementNS(byId("stage").namespaceURI, "g"));
  moving.id = "moving";
  const slider = byId("time");
  slider.max = run.end;
  let now = 0;
  let frame = null;

  function show(time) {
    now = Math.max(0, Math.min(run.end, time));
    const layers = { under: "", arms: "", over: "" };
    paintLoadLock(now, layers);
    run.modules.slice(1).forEach((module) => paintModule(module, now, layers));
    run.robots.forEach((robot) => paintRobot(robot, now, layers));
    moving.innerHTML = layers.under + layers.arms + layers.over;
    slider.value = Math.round(now);
    const whole = (millis) => Math.floor(millis / 1000).toLocaleString("en");
    byId("clock").textContent = `${whole(now)} s of ${whole(run.end)} s`;
    slider.setAttribute("aria-valuetext", byId("clock").textContent);
    byId("caption").textContent = run.captions[Math.max(0, countUpTo(run.captions, ([from]) => from, now) - 1)][1];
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

  const leadIns = cleanings.map(([start]) => Math.max(0, start - Math.round(run.cycle / 2)));
  byId("play").onclick = () => (frame === null ? play() : pause());
  byId("next").onclick = () => show(leadIns.find((time) => time > now) ?? leadIns[0]);
  byId("next").hidden = cleanings.length === 0;
  slider.oninput = () => show(Number(slider.value));
  slider.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (direction) {
      event.preventDefault();
      show(now + direction * (event.shiftKey ? run.cycle : 1000));
    }
  };
  const share = (millis) => ((100 * millis) / run.end).toFixed(1);
  const marks = cleanings.map(([start, end]) => `<i title="Cleaning" style="left:${share(start)}%;width:${share(Math.min(end, run.end) - start)}%"></i>`);
  byId("marks").innerHTML = [...new Set(marks)].join("");
  show(0);
})();
