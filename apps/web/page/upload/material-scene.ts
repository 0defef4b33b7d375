import type { MaterialFacts, TextureSlot } from "@gridlens/upload/material/internal";
import {
  Color,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  NeutralToneMapping,
  PerspectiveCamera,
  PMREMGenerator,
  RepeatWrapping,
  Scene,
  SphereGeometry,
  SRGBColorSpace,
  Texture,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";

export type Bitmaps = Partial<Record<TextureSlot, ImageBitmap>>;

/** Decodes a texture with its values as they are, and its bottom row first as WebGL wants it. */
export function bitmapOf(png: Blob): Promise<ImageBitmap> {
  return createImageBitmap(png, { imageOrientation: "flipY", premultiplyAlpha: "none", colorSpaceConversion: "none" });
}

function textureOf(bitmap: ImageBitmap | undefined, isColor: boolean): Texture | null {
  if (!bitmap) return null;
  const texture = Object.assign(new Texture(bitmap), { wrapS: RepeatWrapping, anisotropy: 8, needsUpdate: true });
  if (isColor) texture.colorSpace = SRGBColorSpace;
  // A sphere is twice as far around as it is from pole to pole.
  texture.repeat.set(2, 1);
  return texture;
}

function materialOf(
  { baseColor, emissive, metallic, roughness, alphaMode, alphaCutoff }: MaterialFacts,
  bitmaps: Bitmaps,
): MeshStandardMaterial {
  const orm = textureOf(bitmaps.orm, false);
  return new MeshStandardMaterial({
    ...{
      color: new Color().fromArray(baseColor),
      map: textureOf(bitmaps.baseColor, true),
      normalMap: textureOf(bitmaps.normal, false),
    },
    ...{ metalness: metallic, roughness, aoMap: orm, roughnessMap: orm, metalnessMap: orm },
    ...{ emissive: new Color().fromArray(emissive), emissiveMap: textureOf(bitmaps.emissive, true) },
    ...{
      opacity: baseColor[3] ?? 1,
      transparent: alphaMode === "blend",
      alphaTest: alphaMode === "mask" ? alphaCutoff : 0,
    },
  });
}

/** A material on a sphere in a lit room. It draws only when something has changed. */
export class MaterialScene {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Scene();
  readonly #camera = new PerspectiveCamera(30, 1, 0.1, 20);
  readonly #controls: OrbitControls;
  readonly #sphere = new Mesh(new SphereGeometry(1, 96, 48), new MeshStandardMaterial());

  /** Throws where the browser has no WebGL. */
  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#renderer.toneMapping = NeutralToneMapping;
    this.#scene.environment = new PMREMGenerator(this.#renderer).fromScene(new RoomEnvironment(), 0.04, 0.1, 100, {
      size: 128,
    }).texture;
    this.#scene.environmentIntensity = 0.7;
    const sun = new DirectionalLight(0xffffff, 1.5);
    sun.position.set(-2, 2, 2);
    this.#scene.add(sun);
    this.#camera.position.set(0, 0, 4.4);
    // The wheel is left to scroll the page.
    this.#controls = Object.assign(new OrbitControls(this.#camera, canvas), { enableZoom: false, enablePan: false });
    this.#controls.addEventListener("change", () => this.#draw());
  }

  show(material: MaterialFacts, bitmaps: Bitmaps): void {
    this.#sphere.material.dispose();
    this.#sphere.material = materialOf(material, bitmaps);
    this.#scene.add(this.#sphere);
    this.#draw();
  }

  resize(width: number, height: number): void {
    this.#renderer.setSize(width, height, false);
    this.#camera.aspect = width / height;
    this.#camera.zoom = Math.min(1, width / height);
    this.#camera.updateProjectionMatrix();
    this.#draw();
  }

  dispose(): void {
    this.#controls.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #draw(): void {
    this.#renderer.render(this.#scene, this.#camera);
  }
}
