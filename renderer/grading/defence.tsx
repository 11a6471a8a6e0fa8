import { Shuffle } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { create } from 'zustand';
import type { DefenceView } from '../../host';
import { Button, describeFailure, Notice, Progress } from '../components';
import { saveAll } from '../editor';
import { call } from '../host';
import { type Text, useText } from '../language';
import { startRun } from '../machine';
import { messages } from './messages';

export const DEFENCE_PAGE = 'defence';

type Question = DefenceView['questions'][number];

interface Quiz {
  seed: number;
  /** By the question's text, since a program that has been edited gets other questions. */
  answers: Record<string, number>;
}

const FIRST_QUIZ: Quiz = { seed: 1, answers: {} };

/** By program. They outlive the page, so that looking at a moment does not start them afresh. */
const useQuizzes = create<Record<string, Quiz>>(() => ({}));

interface QuestionsProps {
  /** Names the program. */
  id: string;
  /** Wrap it in `useCallback`. */
  load(seed: number): Promise<DefenceView>;
  /** Makes the program a file of the workspace, and gives its path. */
  open(): Promise<string>;
}

export function Questions({ id, load, open }: QuestionsProps) {
  const t = useText();
  const { seed, answers } = useQuizzes((quizzes) => quizzes[id] ?? FIRST_QUIZ);
  const setQuiz = (quiz: Quiz) => useQuizzes.setState({ [id]: quiz });
  const [{ defence, failure }, setLoaded] = useState<{ defence?: DefenceView; failure?: Text }>({});

  useEffect(() => {
    let wanted = true;
    setLoaded({});
    load(seed).then(
      (defence) => wanted && setLoaded({ defence }),
      (error) => wanted && setLoaded({ failure: describeFailure(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [load, seed]);

  async function showMoment({ moment }: Question) {
    await startRun({ path: await open(), replay: defence?.replay, halt: { moment } });
  }

  if (failure) return <Notice tone="danger" text={failure} />;
  if (!defence) return <Progress label={messages.defence} />;
  if (defence.questions.length === 0) return <Notice tone="info" text={messages.noQuestions} />;
  return (
    <>
      <div className="row wrap">
        <p className="grow muted">{t(messages.defenceText)}</p>
        <Button
          icon={Shuffle}
          label={messages.otherQuestions}
          onClick={() => setQuiz({ seed: seed + 1, answers: {} })}
        />
      </div>
      <ol className="questions">
        {defence.questions.map((question, index) => (
          <QuestionItem
            key={index}
            question={question}
            given={answers[question.text.en]}
            onAnswer={(choice) => setQuiz({ seed, answers: { ...answers, [question.text.en]: choice } })}
            onShow={() => showMoment(question)}
          />
        ))}
      </ol>
    </>
  );
}

function QuestionItem(props: { question: Question; given?: number; onAnswer(choice: number): void; onShow(): void }) {
  const t = useText();
  const { question, given, onAnswer, onShow } = props;
  const isRight = given === question.answer;
  return (
    <li className="card stack">
      <p>{t(question.text)}</p>
      <div className="row wrap">
        {question.choices.map((choice, index) => (
          <Button
            key={index}
            label={choice}
            look={given === index ? 'primary' : 'normal'}
            aria-pressed={given === index}
            onClick={() => onAnswer(index)}
          />
        ))}
      </div>
      {given !== undefined && (
        <Notice
          tone={isRight ? 'success' : 'warning'}
          title={isRight ? messages.right : messages.wrong}
          text={question.explanation}
          actions={<Button label={messages.showMoment} onClick={onShow} />}
        />
      )}
    </li>
  );
}

export function DefencePage({ argument: path }: { argument: string }) {
  const t = useText();
  const load = useCallback((seed: number) => saveAll().then(() => call('check.questions', { path, seed })), [path]);
  return (
    <div className="page check">
      <h2>
        {t(messages.defence)}: {path}
      </h2>
      <Questions id={path} load={load} open={async () => path} />
    </div>
  );
}
