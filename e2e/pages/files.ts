export const textFile = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

/** Opens paths or `textFile`s from the toolbar. */
export const openFiles = (app, ...files) =>
  app.chooseFiles(files, () =>
    app.page.getByRole('toolbar', { name: 'Main' }).getByRole('button', { name: 'Open…' }).click(),
  );

export async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  for (const type of ['dragover', 'drop']) await page.getByRole('main').dispatchEvent(type, { dataTransfer });
}

/** Pastes where there is no text field. */
export const pasteText = (page, text) =>
  page.evaluate((content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
