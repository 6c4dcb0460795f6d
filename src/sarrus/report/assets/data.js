// Unpacking what packing.py wrote, and small helpers that the whole page shares.

const byId = (id) => document.getElementById(id);

function bytesOf(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes.buffer;
}

/** A copy of the data with each packed array as a typed one. */
function unpacked(data) {
  if (data === null || typeof data !== "object") return data;
  if (Array.isArray(data)) return data.map(unpacked);
  if ("f32" in data) return new Float32Array(bytesOf(data.f32));
  if ("u16" in data) {
    const levels = new Uint16Array(bytesOf(data.u16));
    return "step" in data ? Float64Array.from(levels, (level) => data.low + level * data.step) : levels;
  }
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, unpacked(value)]));
}

function rounded(value, figures = 3) {
  const number = Number(value.toPrecision(figures));
  const plain = number === 0 || (Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7);
  return plain ? String(number) : number.toExponential();
}

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function fileName(title) {
  return title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80).toLowerCase() || "plot";
}

function download(name, href) {
  element("a", { download: name, href }).click();
}
