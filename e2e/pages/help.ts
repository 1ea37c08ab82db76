export class Help {
  /** `scope` is the Help dialog; by default it is the Help part. */
  constructor(page, scope = page.locator('.part[data-part="help"]')) {
    this.search = scope.getByRole('searchbox', { name: 'Search help' });
    this.article = scope.getByRole('article');
    this.title = this.article.getByRole('heading', { level: 2 });
    this.markedEntry = this.article.locator('[aria-current]');
    this.back = scope.getByRole('button', { name: 'Back' });
  }
}
