import { Component, type ReactNode } from "react";

interface BoundaryProps {
  children: ReactNode;
  fallback: ReactNode;
  committed(): void;
  failed(error: unknown): void;
}

interface BoundaryState {
  broken: boolean;
  tried?: ReactNode;
}

/** Keeps an island's render error to itself, and tries again when new props come. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { broken: false };
  /** Preact tells of an error first, then commits what it has, and only then renders the fallback. */
  private breaking = false;

  static getDerivedStateFromError(): BoundaryState {
    return { broken: true };
  }

  static getDerivedStateFromProps({ children }: BoundaryProps, { tried }: BoundaryState): BoundaryState | null {
    return children === tried ? null : { broken: false, tried: children };
  }

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (this.state.broken) this.breaking = false;
    else if (!this.breaking) this.props.committed();
  }

  override componentDidCatch(error: unknown): void {
    this.breaking = !this.state.broken;
    this.props.failed(error);
  }

  override render(): ReactNode {
    return this.state.broken ? this.props.fallback : this.props.children;
  }
}
