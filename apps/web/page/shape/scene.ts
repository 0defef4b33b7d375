import type { FigureMesh, Measures } from "@gridlens/shape/figure";
import type { DressedFigure as Figure, WornMesh } from "@gridlens/shape/figure/internal";
import {
  BufferAttribute,
  BufferGeometry,
  DirectionalLight,
  DoubleSide,
  Group,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  PolarGridHelper,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { EYE_COLOR, SKIN_COLORS } from "./colors.ts";
import { disposeGuides, guidesFor } from "./guides.ts";

/** What the camera frames. */
export type Focus = "body" | "face";

const FIELD_OF_VIEW = 24;
/** The camera stands back for this height in metres, so that a change of height can be seen. A taller figure moves it. */
const FRAMED_HEIGHT = 2.1;
/** The room around a body, in parts of its height. Its arms are out. */
const BODY_VIEW = { across: 1.05, tall: 1.18, middle: 0.5 };
/** In metres. */
const FACE_VIEW = { across: 0.3, tall: 0.42, middle: 0 };
/** From the head's joint to the middle of the face. */
const FACE_ABOVE_JOINT = 0.06;

type Part = [mesh: FigureMesh | WornMesh, material: MeshStandardMaterial];

function materialOf(color: string): MeshStandardMaterial {
  return new MeshStandardMaterial({ color, roughness: 0.65, side: DoubleSide });
}

/** Makes a group hold these parts. Where only the vertices have moved, the buffers on the graphics card are kept. */
function fill(group: Group, parts: Part[]): void {
  const old = [...group.children] as Mesh[];
  group.clear();
  for (const [{ positions, normals, indices }, material] of parts) {
    const at = old.findIndex(({ geometry }) => geometry.index?.array === indices);
    const [mesh = new Mesh(new BufferGeometry().setIndex(new BufferAttribute(indices, 1)))] =
      at < 0 ? [] : old.splice(at, 1);
    for (const [name, array] of Object.entries({ position: positions, normal: normals })) {
      const attribute = mesh.geometry.getAttribute(name);
      if (attribute) Object.assign(attribute, { array, needsUpdate: true });
      else mesh.geometry.setAttribute(name, new BufferAttribute(array, 3));
    }
    group.add(Object.assign(mesh, { material, frustumCulled: false }));
  }
  for (const { geometry } of old) geometry.dispose();
}

/** Draws one figure, or two side by side from the same angle. It draws only when something has changed. */
export class FigureScene {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.02, 100);
  readonly #controls: OrbitControls;
  readonly #eyes = new MeshStandardMaterial({ color: EYE_COLOR, roughness: 0.25 });
  readonly #stands = SKIN_COLORS.map((color) => ({
    group: new Group(),
    body: new Group(),
    skin: materialOf(color),
    figure: undefined as Figure | undefined,
    guides: new Group(),
  }));
  readonly #cloths = new Map<string, MeshStandardMaterial>();
  #focus: Focus = "body";
  #frame = 0;

  /** Throws where the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.#renderer.autoClear = false;
    this.#renderer.setClearColor(0, 0);
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#camera.position.set(0.2, 0.06, 1);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, { minDistance: 0.3, maxDistance: 30 });
    this.#controls.addEventListener("change", () => this.#draw());

    const [key, rim] = [new DirectionalLight(0xffffff, 1.9), new DirectionalLight(0xdfeaff, 1)];
    key.position.set(-1.6, 1.8, 3);
    rim.position.set(3, 1, -2);
    // The lights turn with the camera, so no side of the figure is in the dark.
    this.#camera.add(key, key.target, rim, rim.target);
    this.#scene.add(new HemisphereLight(0xffffff, 0x7d8694, 1.25), this.#camera);
    for (const { group, body } of this.#stands) {
      const floor = new PolarGridHelper(0.45, 0, 3, 64, 0x8491a3, 0x8491a3);
      Object.assign(floor.material, { transparent: true, opacity: 0.4 });
      this.#scene.add(group.add(body, floor));
    }
  }

  /** Shows these figures in the place of the last ones. `colors` are those of the models that they wear. */
  show(figures: (Figure | undefined)[], colors: readonly string[] = []): void {
    const [count, height] = [this.#figures().length, this.#framedHeight()];
    for (const [index, stand] of this.#stands.entries()) {
      const figure = figures[index];
      if (figure === stand.figure) continue;
      stand.figure = figure;
      const { meshes = [], worn = [] } = figure ?? {};
      fill(stand.body, [
        ...meshes.map((mesh): Part => [mesh, mesh.name.endsWith("eye") ? this.#eyes : stand.skin]),
        ...worn.flatMap((faces, model) => faces.map((face): Part => [face, this.#cloth(colors[model])])),
      ]);
    }
    const outgrown = this.#focus === "body" && height !== this.#framedHeight();
    if (outgrown || count !== this.#figures().length) this.frame(this.#focus);
    else this.#arrange();
  }

  /** Draws a ruler and the head units beside each figure that has its measures here. */
  showGuides(measures: (Measures | undefined)[]): void {
    for (const [index, stand] of this.#stands.entries()) {
      const [own, height = 0] = [measures[index], stand.figure?.height.firestorm];
      disposeGuides(stand.guides);
      stand.guides = own ? guidesFor(own, height - own.barefoot) : new Group();
      stand.group.add(stand.guides);
    }
    this.#draw();
  }

  /** Points the camera at the whole of the figures or at their faces, from the side that it is on. */
  frame(focus: Focus): void {
    this.#focus = focus;
    const { width, height } = this.#renderer.getSize(new Vector2());
    this.#camera.aspect = width / Math.max(1, this.#figures().length) / height;
    this.#camera.updateProjectionMatrix();
    const [{ across, tall, middle }, unit] = focus === "face" ? [FACE_VIEW, 1] : [BODY_VIEW, this.#framedHeight()];
    const view = unit * Math.max(tall, across / this.#camera.aspect);
    const direction = this.#camera.position.clone().sub(this.#controls.target).normalize();
    this.#controls.target.set(0, unit * middle, 0);
    const distance = view / 2 / Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
    this.#camera.position.copy(this.#controls.target).addScaledVector(direction, distance);
    this.#controls.update();
    this.#arrange();
  }

  /** Walks the camera around the figures, and nearer by a factor. */
  orbit(radians: number, factor: number): void {
    const { target } = this.#controls;
    this.#camera.position
      .sub(target)
      .applyAxisAngle(new Vector3(0, 1, 0), radians)
      .multiplyScalar(factor)
      .add(target);
    this.#controls.update();
  }

  resize(width: number, height: number): void {
    this.#renderer.setSize(width, height, false);
    this.frame(this.#focus);
  }

  dispose(): void {
    this.show([]);
    this.showGuides([]);
    cancelAnimationFrame(this.#frame);
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #cloth(color: string = EYE_COLOR): MeshStandardMaterial {
    const material = this.#cloths.get(color) ?? materialOf(color);
    this.#cloths.set(color, material);
    return material;
  }

  #figures(): Figure[] {
    return this.#stands.flatMap(({ figure }) => figure ?? []);
  }

  #framedHeight(): number {
    return Math.max(FRAMED_HEIGHT, ...this.#figures().map(({ height }) => height.firestorm));
  }

  /** Bodies stand on one floor. Faces are brought to one level, and stay there while a slider moves the head. */
  #arrange(): void {
    for (const { group, figure } of this.#stands) {
      const head = figure?.joints.find(({ name }) => name === "mHead")?.position[1] ?? 0;
      group.position.y = this.#focus === "face" ? -head - FACE_ABOVE_JOINT : 0;
    }
    this.#draw();
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const { width, height } = this.#renderer.getSize(new Vector2());
      const shown = this.#stands.filter(({ figure }) => figure);
      const share = width / shown.length;
      this.#renderer.clear();
      for (const [index, stand] of shown.entries()) {
        for (const each of this.#stands) each.group.visible = each === stand;
        this.#renderer.setViewport(index * share, 0, share, height);
        this.#renderer.render(this.#scene, this.#camera);
      }
    });
  }
}
