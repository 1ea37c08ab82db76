import { createInstance } from 'i18next';

const i18n = createInstance();
void i18n.init({
  lng: 'en',
  initAsync: false,
  resources: {},
  keySeparator: false,
  // React escapes what it shows.
  interpolation: { escapeValue: false },
});

type WithoutPlural<Key> = Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;

/**
 * A feature's interface text. `{{name}}` takes a value and `{{count, number}}` groups digits;
 * `rows_one` and `rows_other` answer to `t('rows', { count })`.
 */
export function defineMessages<Messages extends Record<string, string>>(feature: string, english: Messages) {
  i18n.addResourceBundle('en', feature, english);
  return (key: WithoutPlural<keyof Messages & string>, values: Record<string, string | number> = {}): string =>
    i18n.t(key, { ns: feature, replace: values, ...(typeof values.count === 'number' && { count: values.count }) });
}
