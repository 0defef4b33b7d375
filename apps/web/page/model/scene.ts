import { boxAround, type ModelPart } from "@gridlens/model/internal";
import type { Drawing, DrawnFace, DrawnMesh } from "@gridlens/model-upload/drawing/internal";
import { PHYSICS } from "@gridlens/model-upload/estimate/internal";
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DirectionalLight,
  Group,
  HemisphereLight,
  InstancedMesh,
  Matrix4,
  PerspectiveCamera,
  Points,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { type FacePlace, Paints } from "./paints.ts";

const FIELD_OF_VIEW = 24;
/** A viewer's camera takes in 60 degrees from the top of the screen to its bottom. */
const VIEWER_FIELD_OF_VIEW = 60;
export const SCREEN_PIXELS = 1080;

/** A finding, as far as it is needed to show its part. */
export interface Highlight {
  code: string;
  part: ModelPart;
}

export interface Look {
  highlight: Highlight | null;
  hasPhysics: boolean;
  hasEdges: boolean;
  /** The levels that are left undrawn. */
  skipped: number[];
  /** For each level, the distance from which it is drawn at its true size. Without it, each fills its pane. */
  distances: number[] | null;
}

/** One face of a mesh, at every prim that uses it. */
interface Surface extends FacePlace {
  solid: InstancedMesh;
  edges: InstancedMesh;
}

const halfTangent = (degrees: number): number => Math.tan((degrees * Math.PI) / 360);

function geometryOf({ positions, normals, indices }: DrawnFace): BufferGeometry {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1));
  // This is many times quicker than leaving the bounds to three.js.
  const { min, max } = boxAround([positions]);
  geometry.boundingBox = new Box3(new Vector3(...min), new Vector3(...max));
  geometry.boundingSphere = geometry.boundingBox.getBoundingSphere(new Sphere());
  // Without normals, three.js shades each triangle flat.
  return normals ? geometry.setAttribute("normal", new BufferAttribute(normals, 3)) : geometry;
}

/** Draws the levels of a model, each in its own pane and all from the same side. It draws only after a change. */
export class ModelScene {
  readonly #canvas: HTMLCanvasElement;
  readonly #panes: HTMLElement[];
  readonly #drawing: Drawing;
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly #controls: OrbitControls;
  readonly #levels: Group[];
  readonly #surfaces: Surface[] = [];
  readonly #bounds = new Sphere();
  readonly #paints = new Paints();
  readonly #marks = new Points(new BufferGeometry(), this.#paints.marks);
  #look: Look = { highlight: null, hasPhysics: false, hasEdges: false, skipped: [], distances: null };
  #frame = 0;

  /** `panes` are the places over the canvas where the levels go. It throws where the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement, panes: HTMLElement[], drawing: Drawing) {
    [this.#canvas, this.#panes, this.#drawing] = [canvas, panes, drawing];
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.#renderer.autoClear = false;
    this.#renderer.setClearColor(0, 0);
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#levels = Array.from({ length: PHYSICS + 1 }, () => new Group());
    const box = new Box3();
    for (const mesh of drawing.meshes) this.#add(mesh, box);
    box.getBoundingSphere(this.#bounds);
    if (!(this.#bounds.radius > 0)) this.#bounds.set(new Vector3(), 1);

    // An avatar faces along x, and z is up.
    this.#camera.up.set(0, 0, 1);
    // The wheel zooms only after a click, so that it scrolls the page past the model until then.
    canvas.addEventListener("wheel", (event) => document.activeElement === canvas || event.stopImmediatePropagation());
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.addEventListener("change", () => this.draw());
    const light = new DirectionalLight(0xffffff, 2);
    light.position.set(-2, 2.5, 3);
    const sky = new HemisphereLight(0xffffff, 0x8a93a1, 1.4);
    sky.position.set(0, 0, 1);
    this.#camera.add(light, light.target);
    this.#marks.renderOrder = 1;
    this.#marks.frustumCulled = false;
    this.#scene.add(sky, this.#camera, this.#marks, ...this.#levels);
    this.resetView();
  }

  /** Puts the camera back where it shows the whole model from the front. */
  resetView(): void {
    const { center, radius } = this.#bounds;
    const distance = (1.05 * radius) / halfTangent(FIELD_OF_VIEW);
    Object.assign(this.#controls, { minDistance: radius / 50, maxDistance: distance * 20 });
    this.#controls.target.copy(center);
    this.#camera.position.set(1, -0.65, 0.45).setLength(distance).add(center);
    this.#controls.update();
    this.draw();
  }

  /** Walks the camera around the model, and nearer by a factor. */
  orbit(radians: number, factor: number): void {
    const { target } = this.#controls;
    this.#camera.position.sub(target).applyAxisAngle(this.#camera.up, radians).multiplyScalar(factor).add(target);
    this.#controls.update();
  }

  setLook(look: Look): void {
    this.#look = look;
    this.#controls.enableZoom = this.#controls.enablePan = look.distances === null;
    const points = this.#markedPoints();
    for (const surface of this.#surfaces) {
      surface.solid.material = this.#paints.solid(surface, look.highlight?.part, points.length > 0);
      surface.edges.visible = look.hasEdges || surface.level === PHYSICS;
    }
    this.#marks.geometry.dispose();
    this.#marks.geometry = new BufferGeometry().setFromPoints(points);
    this.draw();
  }

  draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const whole = this.#canvas.getBoundingClientRect();
      if (whole.width === 0 || whole.height === 0) return;
      this.#renderer.setSize(whole.width, whole.height, false);
      this.#renderer.clear();
      for (const [level, pane] of this.#panes.entries()) {
        if (this.#look.skipped.includes(level)) continue;
        const { left, bottom, width, height } = pane.getBoundingClientRect();
        this.#renderer.setViewport(left - whole.left, whole.bottom - bottom, width, height);
        this.#drawLevel(level, width, height);
      }
    });
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.#controls.dispose();
    this.#renderer.dispose();
    // Losing the context frees all that was sent to the graphics card.
    this.#renderer.forceContextLoss();
  }

  #add({ name, levels, matrices }: DrawnMesh, box: Box3): void {
    const places = matrices.map((numbers) => new Matrix4().fromArray(numbers));
    for (const [level, faces] of levels.entries()) {
      const lines = this.#paints.edges(level);
      for (const [at, face] of faces.entries()) {
        const geometry = geometryOf(face);
        const [solid, edges] = [0, 1].map(() => new InstancedMesh(geometry, lines, places.length)) as [
          InstancedMesh,
          InstancedMesh,
        ];
        for (const [index, place] of places.entries()) solid.setMatrixAt(index, place);
        edges.instanceMatrix = solid.instanceMatrix;
        solid.frustumCulled = edges.frustumCulled = false;
        solid.computeBoundingBox();
        if (solid.boundingBox) box.union(solid.boundingBox);
        this.#levels[level]?.add(solid, edges);
        this.#surfaces.push({ mesh: name, material: face.material, level, face: at, solid, edges });
      }
    }
  }

  #chosenMarks(): Drawing["marks"] {
    const { code, part } = this.#look.highlight ?? {};
    return this.#drawing.marks.filter(
      (mark) => mark.code === code && mark.mesh === part?.mesh && mark.level === (part.level ?? 0),
    );
  }

  #markedPoints(): Vector3[] {
    return this.#chosenMarks().flatMap(({ mesh, points }) => {
      const place = new Matrix4().fromArray(
        this.#drawing.meshes.find(({ name }) => name === mesh)?.matrices[0] ?? new Matrix4().elements,
      );
      return Array.from({ length: points.length / 3 }, (_, at) =>
        new Vector3().fromArray(points, at * 3).applyMatrix4(place),
      );
    });
  }

  #drawLevel(level: number, width: number, height: number): void {
    const { highlight, hasPhysics, distances } = this.#look;
    const marked = highlight?.part.level ?? 0;
    for (const [index, group] of this.#levels.entries()) {
      group.visible = index === PHYSICS ? hasPhysics || marked === PHYSICS : index === level;
    }
    this.#marks.visible = marked === level || marked === PHYSICS;

    const [camera, { center, radius }] = [this.#camera, this.#bounds];
    const orbiting = camera.position.clone();
    const distance = distances?.[level];
    if (distance) camera.position.sub(this.#controls.target).setLength(distance).add(center);
    const tangent = distance
      ? (halfTangent(VIEWER_FIELD_OF_VIEW) * height) / SCREEN_PIXELS
      : halfTangent(FIELD_OF_VIEW) * Math.max(1, height / width);
    const away = camera.position.distanceTo(center);
    camera.fov = (Math.atan(tangent) * 360) / Math.PI;
    Object.assign(camera, {
      aspect: width / height,
      near: Math.max(away - 2 * radius, radius / 200),
      far: away + 2 * radius,
    });
    camera.updateProjectionMatrix();
    this.#renderer.render(this.#scene, camera);
    camera.position.copy(orbiting);
  }
}
