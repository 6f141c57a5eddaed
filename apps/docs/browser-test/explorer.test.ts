import { codeFromComponents, grayImage, selfDualCodes } from '@chainring/gray-map';
import { readMatrix } from '@chainring/gray-map/formats';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  button,
  distance,
  expectText,
  field,
  imageHeading,
  isOnScreen,
  region,
  test,
  type,
} from './visit.js';

const EXAMPLE = 'explorer.html#m=1&k=2&length=30&family=self-dual&index=21';
const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>';

/** A self-dual code with ⟨1⟩ and ⟨0⟩ at every pair, whose many zeros put its distance out of reach. */
function hardCode(length: number): string {
  const family = selfDualCodes({ length });
  const components = family.ring.factors.map(({ partner }, at) =>
    partner === at ? 'u' : partner > at ? '1' : '0',
  );
  const index = family.indexOf(codeFromComponents(family.ring, components));
  return `explorer.html#length=${length}&family=self-dual&index=${index}`;
}

const hasFocus = (target: Locator) =>
  target.evaluate((element) => element === document.activeElement);

async function tabTo(page: Page, target: Locator): Promise<void> {
  await target.waitFor();
  for (let presses = 0; presses < 80 && !(await hasFocus(target)); presses++) {
    await page.keyboard.press('Tab');
  }
  expect(await hasFocus(target)).toBe(true);
}

test('a link opens a [60, 30, 8] code, with its distance, weights, matrix and lattice', async ({
  page,
}) => {
  await page.goto(`${EXAMPLE}&factor=3`);
  await expectText(imageHeading(page)).toBe('Gray image [60, 30, 8] over GF(2)');
  await expectText(distance(page)).toBe('d = 8, proven');
  await expectText(region(page, 'Families')).toMatch(/Self-dual ?945/);
  await expectText(page.getByRole('table', { name: 'Factors' })).toContain('x^4 + x^3 + 1');
  await expectText(region(page, 'Lattice').locator('.marked')).toBe(
    '⟨u + f·(x + 1)⟩code dual hull',
  );
  await expect.poll(() => region(page, 'Lattice').locator('line').count()).toBe(10);

  await page.getByText('Exact counts').click();
  const weights = page.getByRole('table', { name: 'Weights' });
  expect((await weights.locator('tbody th').allTextContents()).slice(0, 2)).toEqual(['0', '8']);
  await page.getByRole('img', { name: 'each weight' }).locator('circle').first().waitFor();

  const pixels = await page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
    const image = canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height);
    return [...(image?.data ?? [])].filter((_, at) => at % 4 === 3).map((alpha) => alpha / 255);
  });
  const { generatorMatrix } = grayImage(selfDualCodes({ length: 30 }).at(21));
  expect(pixels).toEqual(generatorMatrix.toArray().flat());
});

test('a cancelled distance gives bounds, and never a distance', async ({ page }) => {
  await page.goto(hardCode(1022));
  await expectText(distance(page)).toBe('not computed');
  await button(page, 'Compute the distance').click();
  await expectText(distance(page)).toMatch(/^\d+ ≤ d ≤ \d+$/);
  await expectText(region(page, 'Gray image')).toContain('cannot finish');
  await button(page, 'Cancel the distance').click();
  await expectText(distance(page)).toMatch(/^\d+ ≤ d ≤ \d+; cancelled/);
  await expectText(imageHeading(page)).toBe('Gray image [2044, 1022] over GF(2)');
  expect(await hasFocus(button(page, 'Compute the distance'))).toBe(true);

  await button(page, 'Compute the weights').click();
  await expectText(page.getByRole('alert')).toContain('past the limit');
});

test('a long job does not outlive its code', async ({ page }) => {
  await page.goto(hardCode(510));
  await button(page, 'Compute the distance').click();
  await expectText(distance(page)).toContain('≤');
  await page.goto(EXAMPLE);
  await expectText(imageHeading(page)).toContain('[60, 30, 8]');
  await expect.poll(() => page.getByRole('progressbar').count()).toBe(0);
});

test('typed generators give a code, or an error in place', async ({ page }) => {
  await page.goto('explorer.html#length=14');
  const generators = field(page, 'Your own generators');
  await type(generators, 'u,\nx^3 + y + 1');
  await expectText(page.getByRole('alert')).toContain('Line 2, column 7: unknown symbol "y"');
  await expectText(page.locator('mark')).toBe('y');
  expect(await generators.getAttribute('aria-invalid')).toBe('true');

  // u times the Hamming code taken twice, whose words the Gray map then doubles.
  await type(generators, 'u(x^3 + x + 1)(x^7 + 1)');
  await expectText(imageHeading(page)).toContain('[28, 4, 12]');
  await page.getByRole('link', { name: 'open the dual' }).click();
  await expectText(imageHeading(page)).toContain('[28, 24, 2]');
  await type(generators, '0');
  await expectText(region(page, 'Gray image')).toContain('This is the zero code');
  await expectText(imageHeading(page)).toContain('[28, 0]');
});

test('markup stays text, typed or in any part of a link', async ({ page }) => {
  await page.goto('explorer.html#length=14');
  await type(field(page, 'Your own generators'), MARKUP);
  await expectText(page.getByRole('alert')).toContain('<img src=x');
  for (const key of [
    'generators',
    'm',
    'k',
    'length',
    'modulus',
    'family',
    'from',
    'seed',
    'index',
  ]) {
    await page.goto('about:blank');
    await page.goto(`explorer.html#${new URLSearchParams({ [key]: MARKUP })}`);
    await expectText(page.getByRole('alert')).toContain('<img src=x');
    expect(await page.locator('main img, main script').count()).toBe(0);
  }
});

test('a refused ring, a refused family and an empty one say so', async ({ page }) => {
  await page.goto('explorer.html#k=33&length=256');
  await expectText(page.getByRole('alert')).toContain('32');
  await type(field(page, 'k'), '3');
  await expectText(region(page, 'Families')).toContain('past the limit');
  await type(field(page, 'Length'), '7');
  await expectText(region(page, 'Families')).toContain('This family is empty');
  await type(field(page, 'Length'), '1000002');
  await expectText(region(page, 'Ring')).toContain('is limited to');
  await expectText(region(page, 'Families')).toMatch(/Self-dual ?\d+…\d+ [\d,]+ digits/);
});

test('the binary image has its own parameters and distance', async ({ page }) => {
  // Every word of ⟨u⟩ has the image (b, b), and b may have a single nonzero coordinate.
  await page.goto('explorer.html#m=3&length=3&generators=u');
  await expectText(imageHeading(page)).toBe('Gray image [6, 3, 2] over GF(8)');
  await page.getByRole('checkbox', { name: 'Binary image' }).check();
  await expectText(imageHeading(page)).toBe('Gray image [18, 9, 2] over GF(2)');
});

test('copying puts a script for the code on the clipboard', async ({ page }) => {
  await page.goto(EXAMPLE);
  const { generatorMatrix } = grayImage(selfDualCodes({ length: 30 }).at(21));
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  for (const system of ['GAP', 'Magma', 'Sage', 'LaTeX']) {
    await button(page, `Copy for ${system}`).click();
    await expectText(region(page, 'Copy')).toMatch(new RegExp(`Copied .* for ${system}`));
    expect(readMatrix(await clipboard()).equals(generatorMatrix)).toBe(true);
  }
  await page.getByLabel('What to copy').selectOption('ideal');
  await button(page, 'Copy for LaTeX').click();
  await expect.poll(clipboard).toContain('\\langle x^{18} + ');
});

test('back, forward and reload keep the state, also across pages', async ({ page }) => {
  const title = region(page, 'Code').getByRole('heading');
  await page.goto(EXAMPLE);
  await page.getByRole('link', { name: 'Code 22' }).click();
  await expectText(title).toContain('index 22');
  await type(field(page, 'Length'), '14');
  await expectText(region(page, 'Families')).toMatch(/Self-dual ?39/);
  await page.getByRole('navigation').getByRole('link', { name: 'Atlas' }).click();
  await page.getByRole('heading', { name: 'Atlas' }).waitFor();

  await page.evaluate(() => history.go(-2));
  await expectText(title).toContain('index 22');
  await page.goBack();
  await expectText(title).toContain('index 21');
  await page.goForward();
  await page.reload();
  await expectText(title).toContain('index 22');
  expect(await field(page, 'Length').inputValue()).toBe('30');
});

test.for(['explorer', 'explorer.html'])(
  '%s follows its address through the top bar and back',
  async (path, { page }) => {
    const title = region(page, 'Code').getByRole('heading');
    await page.goto(`${path}#length=14&index=3`);
    await expectText(title).toContain('index 3');
    await page.getByRole('navigation').getByRole('link', { name: 'Explorer' }).click();
    await expectText(title).toContain('index 21');
    await page.goBack();
    await expectText(title).toContain('index 3');
    await page.getByRole('link', { name: 'Code 4' }).click();
    await expectText(title).toContain('index 4');
  },
);

test('a slip in the ring loses neither text nor results', async ({ page }) => {
  await page.goto('explorer#length=7&generators=u');
  await button(page, 'Find the best').waitFor();
  await field(page, 'Your own generators').fill('x + 1, unfinished');
  await type(field(page, 'Length'), '0');
  await expectText(region(page, 'Ring').getByRole('alert')).toContain('length');
  await expectText(imageHeading(page)).toContain('[14, 7, 2]');
  await type(field(page, 'Length'), '7');
  await expect.poll(() => page.getByRole('alert').count()).toBe(0);
  await expectText(imageHeading(page)).toContain('[14, 7, 2]');
  expect(await field(page, 'Your own generators').inputValue()).toBe('x + 1, unfinished');
});

test.for([1360, 360])(
  'the list has distances, and a click shows the parameters at width %i',
  async (width, { page }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.goto('explorer#length=30&index=16');
    const link = page.getByRole('link', { name: 'Code 21' });
    await expectText(page.getByRole('row').filter({ has: link }).getByRole('cell').last()).toBe(
      '8',
    );
    await page.evaluate(() => scrollTo(0, 900));
    await link.click();
    await expectText(imageHeading(page)).toContain('[60, 30, 8]');
    await expect.poll(() => isOnScreen(imageHeading(page))).toBe(true);
  },
);

test('the weight changes the image and the command, and keeps the code', async ({ page }) => {
  // A word of least weight is u^2 at one place, which has the homogeneous weight 4.
  await page.goto('explorer#k=3&length=3&generators=u^2');
  const weight = page.getByRole('combobox', { name: 'Weight' });
  await weight.selectOption('homogeneous');
  await expectText(imageHeading(page)).toContain('[12, 3, 4]');
  await expectText(region(page, 'Copy')).toContain('--weight homogeneous');
  await weight.selectOption('hamming');
  await expectText(region(page, 'Hamming weight')).toMatch(/d = 1, proven.*Exact counts/);
  await weight.selectOption({ label: 'Your own Gray map' });
  await expectText(imageHeading(page)).toContain('[9, 3, 1]');
  await type(field(page, 'Images of 1, u, …'), '1 0 0; 0 1 0; 0 1 1');
  await expectText(imageHeading(page)).toContain('[9, 3, 2]');
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('the Hamming code gives Steane’s code', async ({ page }) => {
  await page.goto('explorer#k=1&length=7&generators=x^3%2Bx%2B1');
  await expectText(page.getByRole('list', { name: 'Quantum codes' })).toMatch(
    /^\[\[7, 1, 3\]\] ?from the code, pure/,
  );
});

test('the keyboard alone reaches everything, and keeps its focus', async ({ page }) => {
  const { keyboard } = page;
  await page.goto(EXAMPLE);
  await tabTo(page, page.getByRole('link', { name: 'Skip to content' }));
  await keyboard.press('Enter');
  await expect.poll(() => page.url()).toContain('index=21');

  await tabTo(page, field(page, 'Length'));
  await keyboard.type('62');
  await keyboard.press('Enter');
  await expectText(region(page, 'Families')).toContain('151,959');
  await tabTo(page, page.getByRole('radio', { name: 'Self-dual' }));
  await keyboard.press('ArrowDown');
  await expect.poll(() => page.url()).toContain('family=self-orthogonal');
  await keyboard.press('ArrowUp');
  await tabTo(page, button(page, 'Next codes'));
  await keyboard.press('Enter');
  await keyboard.press('Enter');

  const link = page.getByRole('link', { name: 'Code 17' });
  await tabTo(page, link);
  await keyboard.press('Enter');
  await expectText(imageHeading(page)).toContain('[124, 62]');
  expect(await hasFocus(link)).toBe(true);
  await tabTo(page, button(page, 'Compute the distance'));
  await keyboard.press('Space');
  await expectText(distance(page)).toContain('proven');
  expect(await hasFocus(page.getByRole('heading', { name: 'Minimum distance' }))).toBe(true);

  await tabTo(page, page.getByRole('radio', { name: 'Factor 1' }));
  await keyboard.press('ArrowDown');
  await expectText(region(page, 'Lattice')).toContain('The 37 ideals at f2');
  await tabTo(page, button(page, 'Copy for GAP'));
  await keyboard.press('Enter');
  await expectText(region(page, 'Copy')).toContain('Copied');
});

test('length 2046 shows its huge counts, indices and generators in full', async ({ page }) => {
  const family = selfDualCodes({ length: 2046 });
  await page.goto('explorer.html#length=2046&seed=7');
  await expectText(region(page, 'Ring')).toContain('107 irreducible factors');
  await button(page, `${String(family.size).length} digits`).click();
  expect(await field(page, 'All the digits').inputValue()).toBe(String(family.size));

  await page.getByRole('table', { name: 'Codes' }).getByRole('link').first().click();
  const code = family.sample({ seed: 7 });
  expect(page.url()).toContain(`index=${family.indexOf(code)}`);
  await expectText(imageHeading(page)).toContain('[4092, 2046]');
  await page.locator('canvas').waitFor();
  await region(page, 'Code').getByRole('button', { name: 'show all' }).click();
  await expectText(region(page, 'Code')).toContain(code.toString().replaceAll('*', '·'));
});

test('length 2046 answers while a distance is running', async ({ page }) => {
  await page.goto(hardCode(2046));
  await button(page, 'Compute the distance').click();
  await expectText(distance(page)).toContain('≤');
  await button(page, 'Next factors').click();
  await expectText(region(page, 'Ring')).toContain('7 to 12 of 107');
  await button(page, 'Next components').click();
  await expectText(region(page, 'Lattice')).toContain('ideals at f9');
  await button(page, 'Cancel the distance').click();
  await expectText(distance(page)).toContain('cancelled');
});

test('a lattice with hundreds of shapes shows where the marks lie', async ({ page }) => {
  await page.goto('explorer.html#k=32&length=6&generators=u^5');
  await expectText(region(page, 'Lattice').getByRole('listitem')).toBe(
    '⟨1⟩ ⟨u^5⟩code ⟨u^27⟩dual hull ⟨0⟩',
  );
  await page.getByRole('img', { name: 'shapes' }).locator('svg').waitFor();
});

test('an index past the end is one error, and the list starts from the first code', async ({
  page,
}) => {
  await page.goto('explorer.html#length=30&index=9999');
  await page.getByRole('link', { name: 'Code 0' }).waitFor();
  await expectText(page.getByRole('alert')).toContain('9999');
  expect(await page.getByRole('alert').count()).toBe(1);
});

test('k = 4 at length 8 has its families, codes and marked ideals', async ({ page }) => {
  await page.goto('explorer.html#k=4&length=8&generators=u^3');
  await expectText(region(page, 'Families')).toMatch(/Self-dual ?423/);
  await expectText(region(page, 'Lattice').getByRole('listitem')).toBe(
    '⟨1⟩ ⟨u⟩dual ⟨u^3⟩code hull ⟨0⟩',
  );
  await expectText(region(page, 'Lattice')).toContain('only ⟨1⟩, ⟨0⟩ and the marked ones');
  await page.getByRole('link', { name: 'Code 5' }).click();
  await expectText(imageHeading(page)).toContain('[32, 16, ');
});
