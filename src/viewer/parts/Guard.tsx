import { Component, type ReactNode } from "react";

interface GuardProps {
  /** Says what went wrong, before the error's own words. */
  readonly message: string;
  /** Another subject gets another try. */
  readonly subject: unknown;
  readonly children: ReactNode;
}

interface GuardState {
  readonly subject?: unknown;
  readonly failure?: string;
}

/** A dropped model may be damaged in one place. That costs one card, not the page. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromProps({ subject }: GuardProps, state: GuardState): GuardState {
    return subject === state.subject ? state : { subject, failure: undefined };
  }

  static getDerivedStateFromError(error: unknown): GuardState {
    return { failure: String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p className="notice section" data-tone="danger">
        {this.props.message} {this.state.failure}
      </p>
    );
  }
}
