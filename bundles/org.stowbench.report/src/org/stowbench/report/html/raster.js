"use strict";

// Draws boxes with a depth buffer on a plain canvas, so that the page needs no GPU.
// A box is [x0, y0, z0, x1, y1, z1, ...]. A colour is 0xRRGGBB.

const WHITE = 0xffffff;
const FAULT = 0xd01c1c;

function mix(from, to, share) {
  const weight = (share * 256) | 0;
  const redBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight) >>> 8;
  const green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight) >>> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

function cover(inside) {
  return inside < -0.5 ? 0 : inside > 0.5 ? 1 : inside + 0.5;
}

function dot(a, b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** A parallel projection that fits the bounds between the buttons and the hint, before the view's own zoom and pan. */
class Camera {
  constructor(bounds, view, { width, height, pen }) {
    const yaw = (view.yaw * Math.PI) / 180;
    const pitch = (view.pitch * Math.PI) / 180;
    this.right = [-Math.sin(yaw), Math.cos(yaw), 0];
    this.up = [-Math.sin(pitch) * Math.cos(yaw), -Math.sin(pitch) * Math.sin(yaw), Math.cos(pitch)];
    this.eye = [Math.cos(pitch) * Math.cos(yaw), Math.cos(pitch) * Math.sin(yaw), Math.sin(pitch)];
    const size = [0, 1, 2].map((axis) => bounds[axis + 3] - bounds[axis]);
    const reach = (direction) => dot(size, direction.map(Math.abs));
    this.scale = view.zoom * Math.min((0.92 * width) / reach(this.right), (height - 96 * pen) / reach(this.up));
    this.origin = [width * (0.5 + view.panX), height * (0.5 + view.panY), 0];
    this.origin = this.project([0, 1, 2].map((axis) => -bounds[axis] - size[axis] / 2));
  }

  /** How far a step in the bin moves a point across, down and into the picture. */
  stretch(step) {
    return [dot(step, this.right) * this.scale, -dot(step, this.up) * this.scale, -dot(step, this.eye) * this.scale];
  }

  project(point) {
    const [x, y, depth] = this.stretch(point);
    return [x + this.origin[0], y + this.origin[1], depth + this.origin[2]];
  }
}

/** The colour, the depth and the box of every pixel. `pen` is the width of a thin line. */
class Raster {
  constructor(width, height, pen) {
    Object.assign(this, { width, height, pen });
    this.colours = new Int32Array(width * height);
    this.depths = new Float32Array(width * height);
    this.owners = new Int32Array(width * height);
    this.image = new ImageData(width, height);
  }

  clear(camera) {
    this.camera = camera;
    this.depths.fill(Infinity);
    this.owners.fill(-1);
    for (let y = 0; y < this.height; y++) {
      this.colours.fill(mix(0xfbfcfe, 0xe4e9f0, y / this.height), y * this.width, (y + 1) * this.width);
    }
  }

  /** The look is {colour, owner} and any of {faded, fresh, atFault, opacity}. */
  box(box, look) {
    const { eye, right } = this.camera;
    const colour = look.faded ? mix(look.colour, WHITE, 0.86) : look.colour;
    const outline = look.fresh ? 0 : look.atFault ? FAULT : mix(colour, 0, look.faded ? 0.42 : 0.68);
    for (let axis = 0; axis < 3; axis++) {
      const shade = Math.max(0, 0.09 + 0.17 * right[axis] * Math.sign(eye[axis])) * (look.faded ? 0.55 : 1);
      const corner = [box[0], box[1], box[2]];
      corner[axis] = box[eye[axis] > 0 ? axis + 3 : axis];
      const side = (along) => {
        const step = [0, 0, 0];
        step[along] = box[along + 3] - box[along];
        return this.camera.stretch(step);
      };
      const fill = axis === 2 ? mix(colour, WHITE, 0.22) : mix(colour, 0, shade);
      this.face(this.camera.project(corner), side((axis + 1) % 3), side((axis + 2) % 3), fill, outline, look);
    }
  }

  /** Fills the parallelogram from + u·a + v·b, for u and v from 0 to 1. */
  face(from, a, b, fill, outline, look) {
    const area = a[0] * b[1] - a[1] * b[0];
    if (Math.abs(area) < 1e-6) return;
    const { width, height, pen, colours, depths, owners } = this;
    const { atFault, opacity, owner } = look;
    const spanU = Math.abs(area) / Math.hypot(b[0], b[1]);
    const spanV = Math.abs(area) / Math.hypot(a[0], a[1]);
    const narrowest = Math.min(spanU, spanV);
    const lineWidth = Math.min((look.fresh || atFault ? 1.5 : 0.6) * pen, narrowest / 8);
    const uPerX = b[1] / area;
    const vPerX = -a[1] / area;
    const top = Math.max(0, Math.ceil(from[1] + Math.min(0, a[1]) + Math.min(0, b[1]) - 0.5001));
    const bottom = Math.min(height - 1, from[1] + Math.max(0, a[1]) + Math.max(0, b[1]) - 0.4999);
    for (let y = top; y <= bottom; y++) {
      const across = 0.5 - from[0];
      const down = y + 0.5 - from[1];
      const startU = (across * b[1] - down * b[0]) / area;
      const startV = (down * a[0] - across * a[1]) / area;
      let left = 0;
      let right = width - 1;
      if (Math.abs(uPerX) > 1e-12) {
        left = Math.max(left, ((uPerX > 0 ? 0 : 1) - startU) / uPerX);
        right = Math.min(right, ((uPerX > 0 ? 1 : 0) - startU) / uPerX);
      }
      if (Math.abs(vPerX) > 1e-12) {
        left = Math.max(left, ((vPerX > 0 ? 0 : 1) - startV) / vPerX);
        right = Math.min(right, ((vPerX > 0 ? 1 : 0) - startV) / vPerX);
      }
      for (let x = Math.ceil(left - 1e-4); x <= right + 1e-4; x++) {
        const u = startU + x * uPerX;
        const v = startV + x * vPerX;
        const depth = from[2] + u * a[2] + v * b[2];
        const at = y * width + x;
        if (depth + (opacity ? -0.02 : 0.02) >= depths[at]) continue;
        const inside = Math.min(Math.min(u, 1 - u) * spanU, Math.min(v, 1 - v) * spanV);
        const striped = atFault && (u * spanU + v * spanV) % (11 * pen) < 4 * pen;
        const colour = mix(striped ? FAULT : fill, outline, cover(lineWidth - inside));
        if (opacity) {
          colours[at] = mix(colours[at], colour, opacity);
        } else {
          colours[at] = colour;
          depths[at] = depth;
          owners[at] = owner;
        }
      }
    }
  }

  /** A line is [x0, y0, z0, x1, y1, z1, colour, width, dashed]. */
  line(line, onTop) {
    const from = this.camera.project(line);
    const to = this.camera.project(line.slice(3));
    const [colour, weight, dashed] = line.slice(6);
    const main = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]) ? 0 : 1;
    const other = 1 - main;
    const size = [this.width, this.height];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    if (length < 1e-3) return;
    const radius = (weight * this.pen * length) / Math.abs(to[main] - from[main]) / 2;
    const last = Math.min(size[main] - 1, Math.max(from[main], to[main]) - 0.5);
    for (let along = Math.max(0, Math.round(Math.min(from[main], to[main]))); along <= last; along++) {
      const share = (along + 0.5 - from[main]) / (to[main] - from[main]);
      if (dashed && ((share * length) / (5 * this.pen)) % 1.7 > 1) continue;
      const middle = from[other] + share * (to[other] - from[other]);
      // A line along a surface must win against that surface, over its whole width.
      const depth = onTop ? -Infinity : from[2] + share * (to[2] - from[2]) - 3 * (radius + 1);
      const end = Math.min(size[other] - 1, middle + radius);
      for (let beside = Math.max(0, Math.floor(middle - radius)); beside <= end; beside++) {
        const at = main === 0 ? beside * this.width + along : along * this.width + beside;
        if (depth < this.depths[at]) {
          this.colours[at] = mix(this.colours[at], colour, cover(radius - Math.abs(beside + 0.5 - middle)));
        }
      }
    }
  }

  /** The box at a pixel, or -1. */
  ownerAt(x, y) {
    const inside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return inside ? this.owners[Math.floor(y) * this.width + Math.floor(x)] : -1;
  }

  showOn(context) {
    const { colours } = this;
    const bytes = this.image.data;
    for (let at = 0; at < colours.length; at++) {
      bytes[4 * at] = colours[at] >> 16;
      bytes[4 * at + 1] = (colours[at] >> 8) & 255;
      bytes[4 * at + 2] = colours[at] & 255;
      bytes[4 * at + 3] = 255;
    }
    context.putImageData(this.image, 0, 0);
  }
}
