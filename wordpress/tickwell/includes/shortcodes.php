<?php
/**
 * [tickwell_countdown] and [tickwell_interval_timer], however an editor has changed the typing.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const SHORTCODES = array(
	'tickwell_countdown'      => 'countdown-timer',
	'tickwell_interval_timer' => 'interval-timer',
);

/** WordPress knows a shortcode only in its exact case, and with a plain space after its name. */
function repair_shortcode_names( $content ) {
	if ( ! is_string( $content ) || false === stripos( $content, '[tickwell' ) ) {
		return $content;
	}
	return preg_replace_callback(
		'/(\[\/?tickwell[_-](?:countdown|interval[_-]timer))(?![\w-])(\p{Z}|&nbsp;)?/iu',
		fn( $match ) => strtolower( strtr( $match[1], '-', '_' ) ) . ( isset( $match[2] ) ? ' ' : '' ),
		$content
	) ?? $content;
}

/** Whether a word is the name of an option, or a slip of the keys away from a long one. */
function is_option_name( string $tag, string $word ): bool {
	foreach ( array_keys( known_names( $tag ) ) as $name ) {
		if ( levenshtein( $name, substr( plain_name( $word ), 0, 40 ) ) <= ( strlen( $name ) > 7 ? 2 : 0 ) ) {
			return true;
		}
	}
	return false;
}

/**
 * Puts quotes round a date or length that has none, as in `target=15. März 2029 6:00 nachm.`. Its
 * words may be of any language, so it runs up to the next option. Cut short, it could be misread.
 */
function quote_bare_times( string $tag, string $text ): string {
	$word   = '[^\s\p{Z}="“-„«»″\/][^\s\p{Z}="“-„«»″]*+(?![\s\p{Z}]*=)';
	$quoted = '(?:"[^"]*"|[“-„«][^“-„»″"]*[“-„»″"])(*SKIP)(*FAIL)';
	return preg_replace_callback(
		"/$quoted|\b(target|from|duration|work|rest)=(?![‘-‚′'&])($word(?:[\s\p{Z}]+$word)*)/iu",
		function ( $match ) use ( $tag ) {
			$after = preg_split( '/[\s\p{Z}]+/u', $match[2] );
			$value = array( array_shift( $after ) );
			while ( $after && ! is_option_name( $tag, $after[0] ) ) {
				$value[] = array_shift( $after );
			}
			return sprintf( '%s="%s" %s', $match[1], implode( ' ', $value ), implode( ' ', $after ) );
		},
		$text
	) ?? $text;
}

/**
 * Reads the text between a shortcode's name and its bracket. WordPress's own reader does not take
 * curly quotes for quotes, and would cut `target=“2027-04-15 17:30”` down to midnight.
 */
function parse_attributes( string $tag, string $text ): array {
	$text  = preg_replace( '/<br ?\/?>|&nbsp;|&#0*160;|\x{200b}/iu', ' ', $text ) ?? '';
	$text  = quote_bare_times( $tag, $text );
	$space = '[\s\p{Z}]';
	$curly = '(?:[“”„«»″]|&(?:[lr]dquo|bdquo|[lr]aquo|#822[0-2]|#8243);)';
	$small = '(?:[‘’‚′]|&(?:[lr]squo|#821[678]|#8242);)';
	// A quote closes a value only at the end of a word, so "it’s" stays whole.
	$end     = "(?=$space|$)";
	$values  = array(
		// Curly quotes inside straight ones are text, unless the next attribute follows a bare one.
		"\"((?:(?![“”″]$space+[\w-]+=)[^\"])*+)\"",
		"(?:$curly|\"|&quot;)(.*?)(?:$curly|\"|&quot;)$end",
		"'([^']*)'$end",
		"(?:$small|')(.*?)(?:$small|')$end",
		// With no quotes, a date keeps the time that follows it.
		"([^\s\p{Z}]*(?:$space+\d[^\s\p{Z}]*|$space+[ap]m\b)*)",
	);
	$pattern = "/([\w-]+)(?:$space*=$space*(?|" . implode( '|', $values ) . '))?/isu';
	preg_match_all( $pattern, $text, $matches, PREG_SET_ORDER );

	$attributes = array();
	foreach ( $matches as $match ) {
		// A bare name is a switch.
		$attributes[ $match[1] ] = $match[2] ?? 'true';
	}
	return $attributes;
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
		$inline && 'countdown-timer' === $tag ? 'tickwell-inline' : wrapper_class( $options ),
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
