// The debugger's panel and the widgets, as a user works them. Each wait is for a condition, and throws if it runs out.
import assert from 'node:assert/strict';

const [DEFINITION, CALL, PLOT, BUTTON] = [0, 1, 2, 3];
const PATIENCE = 120_000;

export const steps = (page, lab) => {
  page.setDefaultTimeout(PATIENCE);
  const panel = page.locator('.jp-DebuggerSidebar');
  const pausedAt = text => lab.cell(DEFINITION).locator('.jp-DebuggerEditor-highlight', { hasText: text }).waitFor();
  const variable = name =>
    panel.locator('jp-tree-item', { has: page.locator('.jp-DebuggerVariables-name').getByText(name, { exact: true }) });
  const title = () => lab.cell(PLOT).locator('.widget-output').evaluate(area => {
    const image = area.querySelector('img');
    return (image ? decodeURIComponent(image.src) : area.textContent).match(/k is \d+/)?.[0];
  });

  async function run(index) {
    await lab.cell(index).locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+Enter');
  }

  async function plotShows(wanted) {
    for (const deadline = Date.now() + PATIENCE; (await title()) !== wanted; await page.waitForTimeout(100)) {
      assert.ok(Date.now() < deadline, `the plot never showed "${wanted}"`);
    }
  }

  async function dragSlider(pixels) {
    const handle = lab.cell(PLOT).locator('.noUi-handle');
    await handle.hover();
    const { x, y, height } = await handle.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + pixels, y + height / 2, { steps: 5 });
    await page.mouse.up();
  }

  return {
    async 'a breakpoint pauses a function that was defined earlier'() {
      await run(DEFINITION);
      await lab.cell(DEFINITION).locator('.jp-OutputArea-executeResult').waitFor();
      await page.locator('.jp-DebuggerBugButton:not([aria-disabled=true]):not([disabled])').click();
      const gutter = lab.cell(DEFINITION).locator('div.cm-breakpoint-gutter').first();
      await panel.waitFor();
      await gutter.waitFor();
      const line = await lab.cell(DEFINITION).locator('.cm-line').nth(2).boundingBox();
      await gutter.click({ position: { x: 4, y: line.y + line.height / 2 - (await gutter.boundingBox()).y } });
      await panel.locator('.jp-DebuggerBreakpoint').waitFor();
      await run(CALL);
      await pausedAt('(princ inner)');
    },

    async 'the panel shows the stack and the locals'() {
      await panel.locator('.jp-DebuggerCallstack', { hasText: '(AREA 6 7)' }).waitFor();
      await variable('INNER').filter({ hasText: '42' }).waitFor();
    },

    async 'Next steps, and Continue finishes the cell'() {
      await lab.command('debugger:next');
      await pausedAt('(+ inner 1)');
      await variable('(princ inner)').waitFor();
      await lab.command('debugger:continue');
      await lab.cell(CALL).locator('.jp-OutputArea-executeResult', { hasText: '(43)' }).waitFor();
      await page.locator('.jp-DebuggerBugButton').click();
      await lab.cell(DEFINITION).locator('div.cm-breakpoint-gutter').first().waitFor({ state: 'detached' });
    },

    async 'a slider redraws a plot'() {
      await run(PLOT);
      await plotShows('k is 5');
      await dragSlider(300);
      await plotShows('k is 9');
    },

    async "a callback's error appears under its button"() {
      await run(BUTTON);
      await lab.cell(BUTTON).locator('button.widget-button').click();
      await lab.cell(BUTTON).locator('.widget-output', { hasText: 'TYPE-ERROR' }).waitFor();
    },

    async 'widgets survive a reload of the page'() {
      await page.evaluate(() => rigPanel.context.save());
      await page.reload();
      await plotShows('k is 9');
      await page.evaluate(() => void (window.rigPanel = jupyterapp.shell.currentWidget));
      await dragSlider(-200);
      await plotShows('k is 1');
    },
  };
};

export default async (page, lab) => {
  for (const [name, step] of Object.entries(steps(page, lab))) {
    await step();
    console.log(`ok: ${name}`);
  }
};
