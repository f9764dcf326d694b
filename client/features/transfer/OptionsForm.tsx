import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { COLUMN_USES, IMPORT_FORMATS, type Column } from '../../domain/transfer';
import { ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { submitOnChange } from '../forms/submitOnChange';

const DATE_ORDERS = { dmy: msg`Day first: 31/01`, mdy: msg`Month first: 01/31` };

const ENCODINGS = {
  'windows-1252': msg`Western European`,
  macintosh: msg`Western European, Mac`,
  cp850: msg`Western European, DOS`,
  'windows-1250': msg`Central European`,
  'windows-1251': msg`Cyrillic`,
  'windows-1253': msg`Greek`,
  'windows-1254': msg`Turkish`,
  'windows-1255': msg`Hebrew`,
  'windows-1256': msg`Arabic`,
  shift_jis: msg`Japanese`,
  gb18030: msg`Chinese, simplified`,
  big5: msg`Chinese, traditional`,
  'euc-kr': msg`Korean`,
};

/** The choices are in the address, from which the loader makes the preview anew. */
export function OptionsForm({
  options,
  columns,
}: {
  options: Record<string, string>;
  columns: Column[];
}): ReactNode {
  const { t } = useLingui();
  const wordChoices = (names: Record<string, Message | string>) =>
    Object.entries(names).map(([value, name]): [string, string] => [
      value,
      typeof name === 'string' ? name : t(name),
    ]);
  const fields = [
    { name: 'dateOrder', label: t`Date order`, choices: DATE_ORDERS },
    { name: 'format', label: t`Format`, choices: IMPORT_FORMATS },
    { name: 'encoding', label: t`Encoding`, choices: ENCODINGS },
  ];
  return (
    <Part heading={t`How the file is read`}>
      <form data-in-place="replace" onChange={submitOnChange}>
        <input type="hidden" name="upload" value={options.upload} />
        <input type="hidden" name="filename" value={options.filename ?? ''} />
        {options.account && <input type="hidden" name="account" value={options.account} />}
        <Fields>
          {fields.map(({ name, label, choices }) => (
            <SelectField
              key={name}
              name={name}
              label={label}
              defaultValue={options[name] ?? ''}
              choices={[['', t`Find out from the file`], ...wordChoices(choices)]}
            />
          ))}
          {columns.map(({ header, use, example, isFixed }, index) => (
            <SelectField
              key={index}
              name="use"
              label={t`Column “${header}”`}
              title={example && t`For example: ${example}`}
              disabled={isFixed}
              defaultValue={use}
              choices={wordChoices(COLUMN_USES)}
            />
          ))}
          <FieldRow>
            <ButtonWithoutScript>{t`Update the preview`}</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </form>
    </Part>
  );
}
