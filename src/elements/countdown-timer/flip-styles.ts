import { css } from 'lit';

/**
 * The old top half falls, then the new bottom half lands on the old one. Halves hide by opacity,
 * since animating visibility would take every frame through the main thread.
 */
export const flipStyles = css`
  .flip .unit {
    padding: 0.25em 0.25em 0.35em;
  }

  .card {
    --_card: var(--tickwell-card-background, #111318);
    position: relative;
    display: block;
    margin-bottom: 0.15em;
    padding: 0 0.12em;
    border-radius: calc(var(--_radius) * 0.35);
    background: var(--_card);
    color: var(--tickwell-card-color, #fff);
    font-size: 1.15em;
    line-height: 1.5;
  }

  /* Given one of the card's two colours, the other is dark or light to suit it. */
  @supports (color: color(from red xyz calc(y * 2) y z)) {
    .card {
      --_opposite: xyz calc(var(--_level) * 0.9442 + 0.0063) calc(var(--_level) * 0.9935 + 0.0065)
        calc(var(--_level) * 1.0794 + 0.0096);
      --_card: var(
        --tickwell-card-background,
        color(from var(--tickwell-card-color, #fff) var(--_opposite))
      );
      color: var(--tickwell-card-color, color(from var(--_card) var(--_opposite)));
    }
  }

  .card::after {
    content: '';
    position: absolute;
    inset: calc(50% - 0.5px) 0;
    background: #0009;
  }

  .flaps {
    position: absolute;
    inset: 0;
    border-radius: inherit;
    perspective: 5em;
  }

  .card::before,
  .flaps::before,
  .flaps::after {
    content: attr(data-was);
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: var(--_card);
    clip-path: inset(50% 0 0);
    opacity: 0;
  }

  .flaps::before {
    clip-path: inset(0 0 50%);
  }

  .flaps::after {
    content: attr(data-now);
  }

  /* Each half is a layer, so a card has none until it first turns. */
  .card:not(.odd, .even)::before,
  .card:not(.odd, .even) .flaps {
    display: none;
  }

  .odd::before {
    animation: stay-odd 0.5s;
  }

  .even::before {
    animation: stay-even 0.5s;
  }

  .odd .flaps::before {
    animation: turn-odd 0.25s ease-in;
  }

  .even .flaps::before {
    animation: turn-even 0.25s ease-in;
  }

  .odd .flaps::after {
    --_angle: 90deg;
    animation: turn-odd 0.25s 0.25s ease-in reverse;
  }

  .even .flaps::after {
    --_angle: 90deg;
    animation: turn-even 0.25s 0.25s ease-in reverse;
  }

  @keyframes stay-odd {
    from,
    to {
      opacity: 1;
    }
  }

  @keyframes stay-even {
    from,
    to {
      opacity: 1;
    }
  }

  @keyframes turn-odd {
    from {
      opacity: 1;
    }

    to {
      opacity: 1;
      transform: rotateX(var(--_angle, -90deg));
      filter: brightness(1.6);
    }
  }

  @keyframes turn-even {
    from {
      opacity: 1;
    }

    to {
      opacity: 1;
      transform: rotateX(var(--_angle, -90deg));
      filter: brightness(1.6);
    }
  }
`;
