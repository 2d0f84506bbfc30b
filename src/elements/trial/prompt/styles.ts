import { css } from 'lit';

export const promptStyles = css`
  .time-left {
    display: inline-block;
    margin: 0.7em 0 0;
    padding: 0.3em 0.9em;
    border: 1px solid var(--_line);
    border-radius: 1.1em;
    font-size: 0.93em;
    font-variant-numeric: tabular-nums;
  }
`;
