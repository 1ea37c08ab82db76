import { features } from '../workbench/registry';
import { codeTopics } from './code-topics';
import { otherCommandsTopic, typeOneTopics, typeTwoTopics } from './command-topics';
import { commandTasks } from './command-tasks';
import { consoleTasks } from './console-tasks';
import { t } from './messages';
import type { Task, Topic } from './topic';

export const CONTENTS = 'contents';

export function allTasks(): readonly Task[] {
  return [...commandTasks, ...consoleTasks, ...features().flatMap(({ help = [] }) => help)];
}

const sections = () =>
  [
    [t('tasks'), allTasks()],
    [t('codes'), codeTopics],
    [t('typeTwo'), typeTwoTopics],
    [t('typeOne'), [...typeOneTopics, otherCommandsTopic]],
  ] as const;

export function allTopics(): readonly Topic[] {
  return sections().flatMap(([, topics]) => topics);
}

export function findTopic(id: string): Topic | undefined {
  return allTopics().find((topic) => topic.id === id);
}

export function contentsTopic(): Topic {
  const blocks = sections().map(([heading, topics]) => ({ heading, links: topics.map(({ id }) => id) }));
  return { id: CONTENTS, title: t('home'), summary: '', blocks };
}
