import type { Figure, FigureMesh } from "@gridlens/shape/figure";
import {
  BufferAttribute,
  BufferGeometry,
  DirectionalLight,
  Group,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  PolarGridHelper,
  Scene,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

/** What the camera frames. */
export type Focus = "body" | "face";

const COLORS = [0xaebfca, 0xe0a678];
const EYE_COLOR = 0x4a5763;
const FIELD_OF_VIEW = 24;
/** The metres that a figure needs from side to side, with its arms out or as a head. */
const WIDTHS: Record<Focus, number> = { body: 1.9, face: 0.3 };
/** So tall a picture holds most avatars, and a change of height can be seen in it. */
const LEAST_BODY_VIEW = 2.15;
const FACE_VIEW = 0.42;
/** From the head's joint to the middle of the face. */
const FACE_ABOVE_JOINT = 0.06;

function meshOf({ name, positions, normals, indices }: FigureMesh, material: MeshStandardMaterial): Mesh {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));
  return Object.assign(new Mesh(geometry, material), { name });
}

/** Draws one figure, or two side by side. It draws only when something has changed. */
export class FigureScene {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, 0.02, 100);
  readonly #controls: OrbitControls;
  readonly #eyes = new MeshStandardMaterial({ color: EYE_COLOR, roughness: 0.25 });
  readonly #stands = COLORS.map((color) => ({
    group: new Group(),
    body: new Group(),
    skin: new MeshStandardMaterial({ color, roughness: 0.65 }),
    figure: undefined as Figure | undefined,
  }));
  #focus: Focus = "body";
  #frame = 0;

  /** Throws where the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, preserveDrawingBuffer: true });
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#camera.position.set(0.2, 0.06, 1);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, { minDistance: 0.3, maxDistance: 30 });
    this.#controls.addEventListener("change", () => this.#draw());

    const [key, rim] = [new DirectionalLight(0xffffff, 2.1), new DirectionalLight(0xdfeaff, 1)];
    key.position.set(-2, 2.5, 3);
    rim.position.set(3, 1, -2);
    // The lights turn with the camera, so no side of the figure is in the dark.
    this.#camera.add(key, key.target, rim, rim.target);
    this.#scene.add(new HemisphereLight(0xffffff, 0x39414d, 0.9), this.#camera);
    for (const { group, body } of this.#stands) {
      const floor = new PolarGridHelper(0.6, 0, 4, 64, 0x8491a3, 0x8491a3);
      Object.assign(floor.material, { transparent: true, opacity: 0.4 });
      this.#scene.add(group.add(body, floor));
    }
  }

  /** Shows these figures in the place of the last ones. */
  show(figures: (Figure | undefined)[]): void {
    const count = this.#figures().length;
    for (const [index, stand] of this.#stands.entries()) {
      const figure = figures[index];
      stand.group.visible = figure !== undefined;
      if (figure === stand.figure) continue;
      stand.figure = figure;
      for (const old of stand.body.children) (old as Mesh).geometry.dispose();
      stand.body.clear();
      for (const mesh of figure?.meshes ?? [])
        stand.body.add(meshOf(mesh, mesh.name.endsWith("eye") ? this.#eyes : stand.skin));
    }
    if (count !== this.#figures().length) this.frame(this.#focus);
    else this.#arrange();
  }

  /** Points the camera at the whole of the figures or at their faces, from the side that it is on. */
  frame(focus: Focus): void {
    this.#focus = focus;
    const figures = this.#figures();
    const tall =
      focus === "face" ? FACE_VIEW : 1.12 * Math.max(LEAST_BODY_VIEW, ...figures.map(({ height }) => height.firestorm));
    const view = Math.max(tall, (1.05 * figures.length * WIDTHS[focus]) / this.#camera.aspect);
    const direction = this.#camera.position.clone().sub(this.#controls.target).normalize();
    this.#controls.target.set(0, focus === "face" ? 0 : 0.44 * tall, 0);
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
    this.#camera.aspect = width / height;
    this.#camera.updateProjectionMatrix();
    this.frame(this.#focus);
  }

  dispose(): void {
    this.show([]);
    cancelAnimationFrame(this.#frame);
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #figures(): Figure[] {
    return this.#stands.flatMap(({ figure }) => figure ?? []);
  }

  /** Bodies stand on one floor. Faces are brought to one level, and stay there while a slider moves the head. */
  #arrange(): void {
    const [focus, count] = [this.#focus, this.#figures().length];
    for (const [index, { group, figure }] of this.#stands.entries()) {
      const head = figure?.joints.find(({ name }) => name === "mHead")?.position[1] ?? 0;
      group.position.set((index - (count - 1) / 2) * WIDTHS[focus], focus === "face" ? -head - FACE_ABOVE_JOINT : 0, 0);
    }
    this.#draw();
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#renderer.render(this.#scene, this.#camera));
  }
}
