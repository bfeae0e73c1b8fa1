// Imported before java-parser, which builds its grammar on loading. Much of that time goes into the look-ahead of
// each choice, and folds meet few of them: so each is worked out when it is first needed.
import { LLStarLookaheadStrategy } from "chevrotain-allstar";

type Lookahead<Parser, Choices, Answer> = (this: Parser, choices?: Choices) => Answer;

function deferred<Options, Parser, Choices, Answer>(build: (options: Options) => Lookahead<Parser, Choices, Answer>) {
  return function (this: unknown, options: Options): Lookahead<Parser, Choices, Answer> {
    let built: Lookahead<Parser, Choices, Answer> | undefined;
    const lookahead = (): Lookahead<Parser, Choices, Answer> => (built ??= build.call(this, options));
    return function (choices) {
      return lookahead().call(this, choices);
    };
  };
}

const strategy = LLStarLookaheadStrategy.prototype;
strategy.buildLookaheadForAlternation = deferred(strategy.buildLookaheadForAlternation);
strategy.buildLookaheadForOptional = deferred(strategy.buildLookaheadForOptional);
