import { QR_SIZE } from "./qr.ts";
import { type Block, heightOf, type Strip } from "./typesetter.ts";

/** Shares blocks out over pages that hold `height` points each. `running` opens every page but the first. */
export function paginate(blocks: readonly Block[], height: number, running: readonly Strip[]): Strip[][] {
  let page: Strip[] = [];
  const pages = [page];
  let used = 0;
  for (const { strips, heading: own = [] } of blocks) {
    const heading = [...running, ...own];
    const turn = (): void => {
      page = [...heading];
      pages.push(page);
      used = heightOf(heading);
    };
    const needed = heightOf(strips);
    if (used + needed > height && heightOf(heading) + needed <= height) turn();
    for (const strip of strips) {
      if (used + (strip.qrX === undefined ? strip.height : QR_SIZE) > height) turn();
      page.push(strip);
      used += strip.height;
    }
  }
  return pages;
}
