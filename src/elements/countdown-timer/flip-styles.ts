import { css } from '../base/styles.js';

/**
 * A card shows its new digits. While it turns, three halves lie over them: the old top, which falls,
 * the new bottom, which then lands, and the old bottom, which stays until it is covered.
 *
 * What costs here is layers, and frames on the main thread. So only two halves move, by `transform`
 * alone, and all three start and end together. Nothing is painted above them, or it would be a layer too.
 */
export const flipStyles = css`
  .flip .unit {
    padding: 0.25em 0.25em 0.35em;
  }

  .flip .value {
    --_card: var(--tickwell-card-background, var(--_under-digits, #111318));
    --_digits: var(--tickwell-card-color, var(--_on-card, #fff));
  }

  /* Given one of the card's two colours, the other is dark or light to suit it. */
  @supports (color: color(from red xyz calc(y * 2) y z)) {
    .flip .value {
      --_opposite: xyz calc(var(--_level) * 0.9442 + 0.0063) calc(var(--_level) * 0.9935 + 0.0065)
        calc(var(--_level) * 1.0794 + 0.0096);
      --_under-digits: color(from var(--tickwell-card-color) var(--_opposite));
      --_on-card: color(from var(--tickwell-card-background) var(--_opposite));
    }
  }

  .card {
    position: relative;
    display: block;
    margin-bottom: 0.15em;
    padding: 0 0.12em;
    border-radius: calc(var(--_radius) * 0.35);
    background-color: var(--_card);
    color: var(--_digits);
    font-size: 1.15em;
    line-height: 1.5;
  }

  .card::after {
    content: '';
    position: absolute;
    inset: calc(50% - 0.5px) 0;
    background: #0009;
  }

  .flaps {
    display: contents;
    border-radius: inherit;
    background-color: inherit;
  }

  /* A card has no halves until it first turns. A clip-path would give each half a mask to draw. */
  :is(.odd, .even)::before,
  :is(.odd, .even) > ::before,
  :is(.odd, .even) > ::after {
    content: attr(data-was);
    position: absolute;
    inset: 0;
    clip: rect(calc(0.75em + 0.5px), auto, auto, auto);
    border-radius: inherit;
    background-color: inherit;
  }

  .card::before {
    visibility: hidden;
  }

  /* A moving half catches the light. At rest it has no height. */
  .flaps::before,
  .flaps::after {
    z-index: 1;
    background-image: linear-gradient(#ffffff0a 0 0);
    transform: scaleY(0);
  }

  .card .flaps::before {
    clip: rect(auto, auto, calc(0.75em - 0.5px), auto);
  }

  :is(.odd, .even) .flaps::after {
    content: attr(data-now);
  }

  /* An animation starts again only under another name, so each has two, which take turns. */
  .odd::before {
    animation: stay-odd 0s 0.5s backwards;
  }

  .odd .flaps::before {
    animation: fall-odd 0.5s ease-in;
  }

  .odd .flaps::after {
    animation: rise-odd 0.5s ease-in reverse;
  }

  .even::before {
    animation: stay-even 0s 0.5s backwards;
  }

  .even .flaps::before {
    animation: fall-even 0.5s ease-in;
  }

  .even .flaps::after {
    animation: rise-even 0.5s ease-in reverse;
  }

  @keyframes stay-odd {
    from {
      visibility: visible;
    }
  }

  @keyframes stay-even {
    from {
      visibility: visible;
    }
  }

  @keyframes fall-odd {
    from {
      transform: perspective(5em) rotateX(0);
    }

    50%,
    to {
      transform: perspective(5em) rotateX(-90deg);
    }
  }

  @keyframes fall-even {
    from {
      transform: perspective(5em) rotateX(0);
    }

    50%,
    to {
      transform: perspective(5em) rotateX(-90deg);
    }
  }

  @keyframes rise-odd {
    from {
      transform: perspective(5em) rotateX(0);
    }

    50%,
    to {
      transform: perspective(5em) rotateX(90deg);
    }
  }

  @keyframes rise-even {
    from {
      transform: perspective(5em) rotateX(0);
    }

    50%,
    to {
      transform: perspective(5em) rotateX(90deg);
    }
  }
`;
