import type { GraphicsFrame } from '../../emulator';
import type { PixelChanges, TextScreen } from '../../host';

export const GLYPH_WIDTH = 8;
export const BLINK_BIT = 0x80;

export function coloursOf(attribute: number, blink: boolean): { ink: number; paper: number } {
  return { ink: attribute & 0x0f, paper: (blink ? attribute & ~BLINK_BIT : attribute) >> 4 };
}

/** A text screen as the pixels that a monitor would show. */
export function rasterize(
  screen: TextScreen,
  { height, bitmap }: { height: number; bitmap: Uint8Array },
): GraphicsFrame {
  const { columns, rows, cells, blink, palette } = screen;
  const width = columns * GLYPH_WIDTH;
  const pixels = new Uint8Array(width * rows * height);
  for (let cell = 0; cell < columns * rows; cell++) {
    const { ink, paper } = coloursOf(cells[cell * 2 + 1], blink);
    const corner = Math.floor(cell / columns) * height * width + (cell % columns) * GLYPH_WIDTH;
    for (let y = 0; y < height; y++) {
      const bits = bitmap[cells[cell * 2] * height + y];
      for (let x = 0; x < GLYPH_WIDTH; x++) pixels[corner + y * width + x] = bits & (0x80 >> x) ? ink : paper;
    }
  }
  return { kind: 'graphics', width, height: rows * height, pixels, palette };
}

/** Changes the picture's pixels in place. */
export function withChanges(picture: GraphicsFrame, { records, palette }: PixelChanges): GraphicsFrame {
  // Bytes from a socket may start at any address, which an array of words may not.
  const [from, to] = [records, picture.pixels].map(
    (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  );
  for (let at = 0; at < records.length; at += 8) to.setUint32(4 * from.getUint32(at, true), from.getUint32(at + 4));
  return { ...picture, palette };
}

let image: ImageData | undefined;

/** Gives the canvas the picture, with each pixel as a square of `factor` pixels a side. */
export function paint(canvas: HTMLCanvasElement, { width, height, pixels, palette }: GraphicsFrame, factor = 1): void {
  if (image?.width !== width || image.height !== height) image = new ImageData(width, height);
  const size = { width: width * factor, height: height * factor };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const rgba = new Uint8Array(256 * 4).fill(0xff);
  for (let colour = 0; colour * 3 < palette.length; colour++)
    rgba.set(palette.subarray(colour * 3, colour * 3 + 3), colour * 4);
  const [colours, target] = [new Uint32Array(rgba.buffer), new Uint32Array(image.data.buffer)];
  for (let at = 0; at < pixels.length; at++) target[at] = colours[pixels[at]];
  const context = canvas.getContext('2d', { alpha: false });
  context?.putImageData(image, 0, 0);
  if (!context || factor === 1) return;
  context.imageSmoothingEnabled = false;
  context.drawImage(canvas, 0, 0, width, height, 0, 0, size.width, size.height);
}

export function pngOf(picture: GraphicsFrame): Promise<Blob> {
  const canvas = document.createElement('canvas');
  paint(canvas, picture);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('No PNG')))),
  );
}
