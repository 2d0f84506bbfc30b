<?php
/**
 * Reads the text between a shortcode's name and its bracket. WordPress's own reader does not take
 * curly quotes for quotes, and would cut `target=“2027-04-15 17:30”` down to midnight.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const SPACE = '[\s\p{Z}]';

/** Whether a word is one of these names, or a slip of the keys away from a long one. */
function is_option_name( array $plain_names, string $word ): bool {
	$typed = substr( plain_name( $word ), 0, 40 );
	foreach ( $plain_names as $name ) {
		if ( levenshtein( $name, $typed ) <= ( strlen( $name ) > 7 ? 2 : 0 ) ) {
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
	$names  = array_keys( known_names( $tag ) );
	$space  = SPACE;
	$word   = '[^\s\p{Z}="“-„«»″\/][^\s\p{Z}="“-„«»″]*+(?![\s\p{Z}]*+=)';
	$quoted = '(?:"[^"]*+"|[“-„«][^“-„«»″"]*+[“-„»″"])(*SKIP)(*FAIL)';
	return preg_replace_callback(
		// No date has more than 30 words.
		"/$quoted|\b(target|(?:show[_-]?)?(?:from|within)|since|except|duration|work|rest)=(?![‘-‚′'&])($word(?:$space++$word){0,30})/iu",
		function ( $match ) use ( $names ) {
			$after = preg_split( '/' . SPACE . '+/u', $match[2] );
			$value = array( array_shift( $after ) );
			while ( $after && ! is_option_name( $names, $after[0] ) ) {
				$value[] = array_shift( $after );
			}
			return sprintf( '%s="%s" %s', $match[1], implode( ' ', $value ), implode( ' ', $after ) );
		},
		$text
	) ?? $text;
}

/**
 * The ways to write a value, in the order in which they are tried. Each pattern's group is the
 * value. A way that has `opens` searches all the rest of the text for its closing quote.
 */
function value_forms(): array {
	$space  = SPACE;
	$double = '(?:["“”„«»″]|&(?:quot|[lr]dquo|bdquo|[lr]aquo|#822[0-2]|#8243);)';
	$single = "(?:['‘’‚′]|&(?:[lr]squo|#821[678]|#8242);)";
	// A quote closes a value only at the end of a word, so "it’s" stays whole.
	$end = "(?=$space|$)";
	return array(
		// Curly quotes inside straight ones are text, unless the next attribute follows a bare one.
		array( 'pattern' => "\"((?:(?![“”″]$space+[\w-]+=)[^\"])*+)\"" ),
		array(
			'opens'   => $double,
			'pattern' => "$double(.*?)$double$end",
		),
		array( 'pattern' => "'([^']*+)'$end" ),
		array(
			'opens'   => $single,
			'pattern' => "$single(.*?)$single$end",
		),
		// With no quotes, a date keeps the time that follows it.
		array( 'pattern' => "([^\s\p{Z}]*+(?:$space++\d[^\s\p{Z}]*+|$space++[ap]m\b)*+)" ),
	);
}

/** The attributes by the names that were typed, in time that grows only with the text's length. */
function parse_attributes( string $tag, string $text ): array {
	$text       = preg_replace( '/<br ?\/?>|&nbsp;|&#0*160;|\x{200b}/iu', ' ', $text ) ?? '';
	$text       = quote_bare_times( $tag, $text );
	$forms      = value_forms();
	$space      = SPACE;
	$attributes = array();
	$at         = 0;
	while ( preg_match( "/([\w-]+)($space*+=$space*+)?/u", $text, $found, PREG_OFFSET_CAPTURE, $at ) ) {
		$at   = $found[0][1] + strlen( $found[0][0] );
		$name = $found[1][0];
		if ( ! isset( $found[2] ) ) {
			// A bare name is a switch.
			$attributes[ $name ] = 'true';
			continue;
		}
		foreach ( $forms as $index => $form ) {
			if ( preg_match( "/{$form['pattern']}/Aisu", $text, $value, 0, $at ) ) {
				$attributes[ $name ] = $value[1];
				$at                 += strlen( $value[0] );
				break;
			}
			// Nothing closes this quote, so nothing closes a later one of its kind either.
			if ( isset( $form['opens'] ) && preg_match( "/{$form['opens']}/Aiu", $text, $value, 0, $at ) ) {
				unset( $forms[ $index ] );
			}
		}
	}
	return $attributes;
}
