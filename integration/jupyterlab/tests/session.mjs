// A user's first minutes with the Common Lisp kernel in JupyterLab. Each wait throws if it runs out.
import assert from 'node:assert/strict';

const SCRATCH = 4;

export default async (page, lab) => {
  const scratch = lab.cell(SCRATCH);
  const outputOf = async index => (await lab.outputs())[index].outputs.map(output => output.text).join('\n');

  async function write(code) {
    await scratch.locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(code);
  }

  async function start(code) {
    await write(code);
    await page.keyboard.press('ControlOrMeta+Enter');
  }

  const steps = {
    async 'Run All shows text, rich output and errors'() {
      await lab.runAll();
      assert.equal(await outputOf(0), 'Area: 42\nNIL');
      assert.equal(await lab.cell(1).locator('.jp-OutputArea-output b').innerText(), 'bold');
      assert.equal(await lab.cell(2).locator('.jp-OutputArea-output em').innerText(), 'new');
      assert.match(await outputOf(3), /^TYPE-ERROR[^]*\(\* width height\)[^]*\(AREA 2 X\)/);
    },

    async 'code is highlighted'() {
      const colourOf = text =>
        lab.cell(0).locator('.cm-line span', { hasText: text }).last().evaluate(span => getComputedStyle(span).color);
      assert.notEqual(await colourOf('defun'), await colourOf('rectangle'));
    },

    async 'Tab completes'() {
      await write('(multiple-value-');
      await page.keyboard.press('Tab');
      await page.locator('.jp-Completer-item', { hasText: 'multiple-value-bind' }).click();
      assert.equal(await scratch.locator('.cm-content').innerText(), '(multiple-value-bind');
    },

    async 'Shift-Tab describes the enclosing call'() {
      await write('(area 1');
      await page.keyboard.press('Shift+Tab');
      assert.match(await page.locator('.jp-Tooltip').innerText(), /width height[^]*The area of a rectangle/i);
      await page.keyboard.press('Escape');
    },

    async 'a prompt takes input'() {
      await start('(string-upcase (read-line))');
      await scratch.locator('.jp-Stdin-input').fill('ada');
      await page.keyboard.press('Enter');
      await scratch.locator('.jp-OutputArea-executeResult', { hasText: '"ADA"' }).waitFor();
    },

    async 'Stop ends a loop and keeps the definitions'() {
      await start("(princ 'spinning) (loop)");
      await scratch.locator('.jp-OutputArea-output', { hasText: 'SPINNING' }).waitFor();
      await lab.command('notebook:interrupt-kernel');
      await scratch.locator('.jp-OutputArea-output', { hasText: 'INTERRUPT' }).waitFor();
      await start('(area 3 5)');
      await scratch.locator('.jp-OutputArea-executeResult', { hasText: '15' }).waitFor();
    },
  };

  for (const [name, step] of Object.entries(steps)) {
    await step();
    console.log(`ok: ${name}`);
  }
};
