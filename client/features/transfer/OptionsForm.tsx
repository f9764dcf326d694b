import type { ReactNode } from 'react';
import { COLUMN_USES, IMPORT_FORMATS, type Column } from '../../domain/transfer';
import { ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { submitOnChange } from '../forms/submitOnChange';

const CHOICES: Record<string, [label: string, choices: Record<string, string>]> = {
  dateOrder: ['Date order', { dmy: 'Day first: 31/01', mdy: 'Month first: 01/31' }],
  format: ['Format', IMPORT_FORMATS],
  encoding: [
    'Encoding',
    {
      'windows-1252': 'Western European',
      macintosh: 'Western European, Mac',
      cp850: 'Western European, DOS',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      shift_jis: 'Japanese',
      gb18030: 'Chinese, simplified',
      big5: 'Chinese, traditional',
      'euc-kr': 'Korean',
    },
  ],
};

/** The choices are in the address, from which the loader makes the preview anew. */
export function OptionsForm({
  options,
  columns,
}: {
  options: Record<string, string>;
  columns: Column[];
}): ReactNode {
  return (
    <Part heading="How the file is read">
      <form data-in-place="replace" onChange={submitOnChange}>
        <input type="hidden" name="upload" value={options.upload} />
        <input type="hidden" name="filename" value={options.filename ?? ''} />
        {options.account && <input type="hidden" name="account" value={options.account} />}
        <Fields>
          {Object.entries(CHOICES).map(([name, [label, choices]]) => (
            <SelectField
              key={name}
              name={name}
              label={label}
              defaultValue={options[name] ?? ''}
              choices={[['', 'Find out from the file'], ...Object.entries(choices)]}
            />
          ))}
          {columns.map(({ header, use, example, isFixed }, index) => (
            <SelectField
              key={index}
              name="use"
              label={`Column “${header}”`}
              title={example && `For example: ${example}`}
              disabled={isFixed}
              defaultValue={use}
              choices={Object.entries(COLUMN_USES)}
            />
          ))}
          <FieldRow>
            <ButtonWithoutScript>Update the preview</ButtonWithoutScript>
          </FieldRow>
        </Fields>
      </form>
    </Part>
  );
}
