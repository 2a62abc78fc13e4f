// Writes the recipes' made-up inputs into the folder "generated" beside this file. Every run gives the same bytes.
import { mkdirSync, writeFileSync } from 'node:fs';

const folder = new URL('generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
const save = (name, lines) => writeFileSync(new URL(name, folder), `${lines.join('\n')}\n`);

let seed = 1;
const noise = (amplitude) => ((seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5) * 2 * amplitude;
const range = (length) => [...Array(length).keys()];

function savePicture(name, width, height, white, sampleAt) {
  const rowAt = (y) => range(width).map((x) => Math.round(sampleAt(x, y)));
  save(name, [`P2 ${width} ${height} ${white}`, ...range(height).map((y) => rowAt(y).join(' '))]);
}

// A disc of 12000 on a ground of 1000. One pixel in 97 is stuck at full scale.
savePicture('frame.pgm', 160, 120, 65535, (x, y) => {
  if ((y * 160 + x) % 97 === 0) return 65535;
  return (Math.hypot(x - 80, y - 60) < 35 ? 12000 : 1000) + noise(50);
});

// Four brackets and two plates of the same size, under a light that fades to the left.
const bracket = (x, y) => x >= 4 && x < 28 && y >= 4 && y < 28 && (x < 12 || y >= 20);
const plate = (x, y) => x >= 4 && x < 28 && y >= 4 && y < 28;
const isMetal = (x, y) =>
  bracket(x - 10, y - 12) ||
  bracket(x - 120, y - 20) ||
  bracket(x - 60, y - 100) ||
  bracket(x - 190, y - 90) ||
  plate(x - 65, y - 30) ||
  plate(x - 130, y - 105);
savePicture('tray.pgm', 240, 150, 255, (x, y) => (isMetal(x, y) ? 220 : 60) * (0.3 + (0.7 * x) / 240) + noise(5));
savePicture('part.pgm', 32, 32, 255, (x, y) => (bracket(x, y) ? 255 : 0));

// A slow swing around 20 degrees, with noise, spikes and gaps.
function reading(second) {
  if (second % 53 === 20) return 'NA';
  return (second % 41 === 30 ? 85 : 20 + 2 * Math.sin(second / 100) + noise(0.3)).toFixed(2);
}
save('sensor.csv', ['second,temperature', ...range(600).map((second) => `${second},${reading(second)}`)]);
