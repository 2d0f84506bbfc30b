<?php
/**
 * The shortcodes, however an editor has changed the typing.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const SHORTCODES = array(
	'tickwell_countdown'      => 'countdown-timer',
	'tickwell_countdown_bar'  => 'countdown-bar',
	'tickwell_interval_timer' => 'interval-timer',
);

/** WordPress knows a shortcode only in its exact case, and with a plain space after its name. */
function repair_shortcode_names( $content ) {
	if ( ! is_string( $content ) || false === stripos( $content, '[tickwell' ) ) {
		return $content;
	}
	return preg_replace_callback(
		'/(\[\/?tickwell[_-](?:countdown(?:[_-]bar)?|interval[_-]timer))(?![\w-])(\p{Z}|&nbsp;)?/iu',
		fn( $match ) => strtolower( strtr( $match[1], '-', '_' ) ) . ( isset( $match[2] ) ? ' ' : '' ),
		$content
	) ?? $content;
}

/** Keeps the text of the shortcode that is about to run, for `render_shortcode` to take. */
function typed_text( ?string $next = null ): ?string {
	static $kept = null;
	[ $text, $kept ] = array( $kept, $next );
	return $text;
}

function keep_typed_text( $output, $name, $attributes, $match ) {
	if ( false === $output && isset( SHORTCODES[ $name ] ) ) {
		typed_text( $match[3] );
	}
	return $output;
}

function render_shortcode( $attributes, $content, $name ): string {
	// A page builder may call this directly, with attributes that were never text.
	$text    = typed_text();
	$tag     = SHORTCODES[ $name ];
	$options = read_options( $tag, null === $text ? (array) $attributes : parse_attributes( $tag, $text ) );
	$content = (string) $content;
	if ( is_custom( $options ) ) {
		// These are the breaks that WordPress makes of the lines in the markup.
		$content = preg_replace( '/<br \/>\n|^\s*<\/p>|<p>\s*$/', "\n", $content );
	}
	$inner_html = trim( do_shortcode( safe_html( $content ) ) );

	// A span is valid inside a paragraph. The text variant is part of its sentence.
	$inline = 'text' === strtolower( $options['variant'] ?? '' ) && ! isset( $options['align'] );
	// A block inside a span would end the paragraph, and the timer with it.
	$has_blocks = is_custom( $options ) && preg_match( '/<(div|p|h\d|[uod]l|table|section|figure|header|footer)\b/i', $inner_html );
	return sprintf(
		$has_blocks ? '<div class="%s">%s</div>' : '<span class="%s">%s</span>',
		$inline && 'countdown-timer' === $tag ? 'tickwell-inline' : wrapper_class( $tag, $options ),
		render_timer( $tag, $options, $inner_html )
	);
}

foreach ( array_keys( SHORTCODES ) as $tickwell_name ) {
	add_shortcode( $tickwell_name, __NAMESPACE__ . '\render_shortcode' );
}
foreach ( array( 'the_content', 'widget_text_content', 'widget_block_content' ) as $tickwell_name ) {
	add_filter( $tickwell_name, __NAMESPACE__ . '\repair_shortcode_names', 7 );
}
add_filter( 'pre_do_shortcode_tag', __NAMESPACE__ . '\keep_typed_text', PHP_INT_MAX, 4 );
