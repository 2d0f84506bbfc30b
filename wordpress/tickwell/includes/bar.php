<?php
/**
 * The countdown bar: its content, where it may stick, and the one that the whole site shows.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/** The option that holds the settings of the site's bar. */
const SITE_BAR = 'tickwell_bar';

/** The message and the button. `$inner_html` must already be safe. */
function bar_content( array $options, string $inner_html ): string {
	$content = '' === $inner_html ? escape( $options['message'] ?? $options['heading'] ?? '' ) : $inner_html;
	$url     = esc_url_raw( $options['button-url'] ?? '' );
	if ( isset( $options['button'] ) && '' !== $url ) {
		$content .= sprintf( '<a slot="action" href="%s">%s</a>', escape( $url ), escape( $options['button'] ) );
	}
	return $content;
}

/** Whether a bar sticks to the page's edge. It does not in an editor, or from a post in an archive. */
function is_docked( array $options ): bool {
	return 'inline' !== strtolower( $options['position'] ?? '' ) && ! is_editing() && ! is_in_listed_post();
}

function site_bar_is_on(): bool {
	$settings = get_option( SITE_BAR );
	return (bool) apply_filters( 'tickwell_show_site_bar', ! empty( $settings['enabled'] ) );
}

function site_bar_html(): string {
	$options = read_options( 'countdown-bar', (array) get_option( SITE_BAR ) );
	return sprintf(
		'<div class="%s">%s</div>',
		wrapper_class( 'countdown-bar', $options ),
		render_timer( 'countdown-bar', $options )
	);
}

/** It comes first in the body, for screen readers. A theme with no such hook gets it in the footer. */
function print_site_bar(): void {
	static $is_printed = false;
	if ( ! $is_printed && site_bar_is_on() ) {
		$is_printed = true;
		echo site_bar_html();
	}
}

add_action( 'wp_body_open', __NAMESPACE__ . '\print_site_bar' );
add_action( 'wp_footer', __NAMESPACE__ . '\print_site_bar' );
