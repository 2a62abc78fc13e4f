import { readFile } from 'node:fs/promises';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { type TestService, bytesOfReply, startService } from '../support/service.js';

/** The page, in the words of someone who uses it. */
export class Playground {
  constructor(readonly page: Page) {}

  pane = (name: 'Source' | 'Result' | 'Request') => this.page.getByRole('region', { name, exact: true });
  picture = (name: 'Source' | 'Result') => this.page.getByLabel(`${name} picture`);
  field = (name: string) => this.page.locator(`#field-${name}`);
  button = (name: string) => this.page.getByRole('button', { name, exact: true });
  errorBeside = (name: string) => this.page.locator(`[data-field="${name}"] [role=alert]`).textContent();
  layout = (name: 'Source' | 'Result') => this.pane(name).locator('.layout').textContent();
  readout = async (name: 'Source' | 'Result') =>
    (await this.pane(name).locator('output').textContent())!.replace(/\s+/g, ' ');

  /** Waits until the page has caught up with what was done to it. */
  async settled() {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await this.page.waitForFunction(() => document.querySelectorAll('.pane[aria-busy=false]').length === 2);
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }

  async choose(operation: string) {
    await this.page.getByLabel('Operation', { exact: true }).selectOption(operation);
    await this.settled();
  }

  async fill(name: string, text: string) {
    const closedFold = this.page.locator('details:not([open])', { has: this.field(name) });
    if (await closedFold.count()) await closedFold.locator('summary').click();
    await this.field(name).fill(text);
  }

  async pick(name: string, buffer: Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.button('Open a file…').click()]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
    await this.pane('Source').getByText(name, { exact: true }).waitFor();
    await this.settled();
  }

  async typeMatrix(text: string) {
    await this.button('Type a matrix').click();
    await this.page.getByLabel('Matrix').fill(text);
    await this.settled();
  }

  /** Moves the mouse to this far from the middle of a picture, and tells which pixel is there. */
  async pointAt(name: 'Source' | 'Result', dx: number, dy: number) {
    const { x, y, width, height } = (await this.picture(name).boundingBox())!;
    await this.page.mouse.move(Math.round(x + width / 2 + dx), Math.round(y + height / 2 + dy));
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    const [, column, row] = /x (\d+) y (\d+)/.exec(await this.readout(name))!;
    return { x: Number(column), y: Number(row) };
  }

  /** Drags on the source, and tells which rectangle of pixels that spans. */
  async drag(from: [number, number], to: [number, number]) {
    const start = await this.pointAt('Source', ...from);
    await this.page.mouse.down();
    const end = await this.pointAt('Source', ...to);
    await this.page.mouse.up();
    await this.settled();
    return { ...start, width: end.x - start.x + 1, height: end.y - start.y + 1 };
  }

  /** The cells of the tables on the page, row by row. */
  rows = () =>
    this.page
      .locator('.measurements table:not(.u-legend) tr')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

  async download(name = 'Download') {
    const link = this.pane('Request').getByRole('button', { name, exact: true });
    const [download] = await Promise.all([this.page.waitForEvent('download'), link.click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async copy(language: string) {
    await this.page.getByRole('radio', { name: language }).check();
    await this.button('Copy').click();
    await this.button('Copied').waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

/** A browser and a service for one file's tests. A test fails if its page throws, or breaks the content policy. */
export function usePlayground(settings: Record<string, string | number> = {}) {
  let browser: Browser;
  let service: TestService;
  beforeAll(async () => void ([browser, service] = await Promise.all([launchChromium(), startService(settings)])));
  afterAll(() => Promise.all([browser?.close(), service?.close()]));

  async function blank(viewport = { width: 1400, height: 900 }) {
    const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
    context.setDefaultTimeout(60_000);
    const page = await context.newPage();
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => /Content.Security.Policy|Trusted/i.test(line.text()) && faults.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return new Playground(page);
  }

  async function open(operation = '', viewport?: { width: number; height: number }) {
    const playground = await blank(viewport);
    await playground.page.goto(`${service.url}/#${operation}`);
    await playground.settled();
    return playground;
  }

  const fileOf = async (format: string, image: object) =>
    bytesOfReply(await service.post('convert', { image, format }));
  return { blank, open, fileOf, service: () => service };
}

export const matrixOf = (height: number, width: number, sample: (x: number, y: number) => number) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => sample(x, y)));
