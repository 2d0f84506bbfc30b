<?php
/**
 * A timer's markup. It holds neither the time of rendering nor anything about the visitor, so a
 * page cache may keep it for good.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/** Escapes text. Brackets go too, since shortcodes run over a block's output. */
function escape( string $text ): string {
	// esc_attr() leaves what already looks like an entity, which would change the text.
	$escaped = esc_attr( str_replace( '&', '&amp;', $text ) );
	return str_replace( array( '[', ']' ), array( '&#091;', '&#093;' ), $escaped );
}

/** An author's HTML, with only what a post may hold, and no tag left open. */
function safe_html( string $html ): string {
	return force_balance_tags( wp_kses_post( $html ) );
}

/** Whether the timer shows the author's own markup. */
function is_custom( array $options ): bool {
	return 'custom' === strtolower( $options['variant'] ?? '' );
}

/**
 * The element, with its fallback text. `$inner_html` must already be safe. It is the markup of a
 * custom timer, the message of a bar, and the closing words of any other.
 */
function render_timer( string $tag, array $options, string $inner_html = '' ): string {
	$options['lang'] = language_tag( $options['lang'] ?? get_locale() );
	if ( isset( $options['target'] ) || isset( $options['since'] ) || isset( $options['show-from'] ) ) {
		$options['timezone'] ??= wp_timezone_string();
	}
	// The element takes the visitor's zone when it is given none.
	if ( 'visitor' === strtolower( $options['timezone'] ?? '' ) ) {
		unset( $options['timezone'] );
	}

	$content      = fallback_html( $tag, $options );
	$expired_html = $inner_html;
	if ( 'countdown-bar' === $tag ) {
		$content      = bar_content( $options, $inner_html );
		$expired_html = '';
		unset( $options['heading'] );
		if ( is_editing() ) {
			$options['expired'] ??= __( 'This bar has ended, so visitors do not see it.', 'tickwell' );
		}
		if ( ! is_docked( $options ) ) {
			$options['position'] = 'inline';
		}
	} elseif ( is_custom( $options ) ) {
		$content      = '' === $inner_html ? "<span data-timer=\"text\">$content</span>" : $inner_html;
		$expired_html = '';
	}
	if ( '' === $expired_html ) {
		$expired_html = escape( $options['expired'] ?? '' );
	}
	if ( '' !== $expired_html && 'interval-timer' !== $tag ) {
		$content .= '<span slot="expired">' . $expired_html . '</span>';
	}

	$attributes = array_intersect_key( settle_redirect( $options ), array_flip( ATTRIBUTES[ $tag ] ) );
	$checker    = '';
	if ( is_editing() ) {
		$checker    = schedule_checker( $tag, $attributes );
		$attributes = without_side_effects( $tag, $attributes );
	}
	$script = '';
	if ( is_bare_persist( $attributes ) ) {
		$key                   = own_key( $tag, $attributes );
		$script                = carry_over( $tag, $attributes['persist'], $key );
		$attributes['persist'] = $key;
	}
	$attributes['style'] = inline_style( $options );

	$heading = heading_html( $options, '' !== $expired_html );
	return $script . $heading . element_html( $tag, $attributes, $content ) . $checker . load_assets( $tag, $options['lang'] );
}

function element_html( string $tag, array $attributes, string $content = '' ): string {
	$written = '';
	foreach ( array_filter( $attributes, 'strlen' ) as $name => $value ) {
		$written .= sprintf( ' %s="%s"', $name, escape( $value ) );
	}
	return "<$tag$written>$content</$tag>";
}

/** An editor's timer has no schedule, so that it stays in view. This hidden one reports a bad schedule. */
function schedule_checker( string $tag, array $attributes ): string {
	if ( ! isset( $attributes['show-from'] ) && ! isset( $attributes['show-within'] ) ) {
		return '';
	}
	$names   = array( 'target', 'duration', 'repeat', 'timezone', 'lang', 'position', 'show-from', 'show-within' );
	$checked = array_intersect_key( $attributes, array_flip( $names ) );
	return '<span hidden>' . element_html( $tag, $checked ) . '</span>';
}

/** "Sale ends in" must not outlast its timer, so it goes when the zeros do. */
function heading_html( array $options, bool $has_closing_words ): string {
	if ( ! isset( $options['heading'] ) ) {
		return '';
	}
	$ends = $has_closing_words || 'hide' === strtolower( $options['expire-action'] ?? '' );
	return sprintf(
		'<strong class="tickwell-title%s">%s</strong>',
		$ends ? ' tickwell-heading' : '',
		escape( $options['heading'] )
	);
}

function inline_style( array $options ): string {
	$style = '';
	foreach ( array( 'accent', 'color', 'background' ) as $name ) {
		$color  = read_color( $options[ $name ] ?? '' );
		$style .= $color ? "--tickwell-$name:$color;" : '';
	}
	if ( preg_match( '/^(\d+(\.\d+)?) ?(px)?$/i', $options['size'] ?? '', $size ) ) {
		$style .= 'font-size:' . min( 96, max( 8, $size[1] ) ) . 'px;';
	}
	return $style;
}

/** The wrapper's classes. */
function wrapper_class( string $tag, array $options ): string {
	if ( 'countdown-bar' === $tag && is_docked( $options ) ) {
		return 'tickwell-docked';
	}
	$align = strtolower( $options['align'] ?? '' );
	return in_array( $align, array( 'left', 'center', 'right' ), true )
		? "tickwell tickwell-$align"
		: 'tickwell';
}
