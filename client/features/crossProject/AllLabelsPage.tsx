import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { PAGE_ROWS } from '../../domain/lists/lists';
import { ALL_LABELS_PATH, labelPath } from '../../domain/paths';
import { useAppSelector } from '../../store/hooks';
import { selectLabels } from '../../store/selectors';
import { Log, LogLink } from '../../ui/Log';
import { Page } from '../../ui/Page';
import { PageTitle } from '../navigation/PageTitle';

/** Lists the labels, for someone who has more than the sidebar shows. */
export function AllLabelsPage(): ReactNode {
  const { t } = useLingui();
  const start = Math.max(0, Math.floor(Number(useSearchParams()[0].get('skip'))) || 0);
  const end = start + PAGE_ROWS;
  const labels = useAppSelector(selectLabels);
  return (
    <Page heading={t`All labels`} text={t`Search finds the tasks of a label by its name.`}>
      <PageTitle>{t`All labels`}</PageTitle>
      <Log
        label={t`All labels`}
        older={labels.length > end ? `${ALL_LABELS_PATH}?skip=${end}` : undefined}
        olderText={t`More labels`}
        note={labels.length <= start && t`There are no more labels.`}
      >
        {labels.slice(start, end).map((name) => (
          <LogLink key={name} href={labelPath(name)} name={name} />
        ))}
      </Log>
    </Page>
  );
}
