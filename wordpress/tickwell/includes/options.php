<?php
/**
 * What a timer can be told, and the reading of typed values.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/** The options that the plugin itself draws. */
const PRESENTATION = array( 'accent', 'color', 'background', 'size', 'align', 'heading', 'expired', 'fallback' );
const BAR_WORDS    = array( 'message', 'button', 'button-url' );

/** Their spaces and dashes are the author's own, so they are not tidied. */
const VERBATIM = array( 'expired', 'fallback', 'format', 'heading', 'labels', 'messages', 'phases', 'redirect-url', 'sound', ...BAR_WORDS );

/** The name of each option of an element, under that name without its dashes. */
function known_names( string $tag ): array {
	$names = array_merge( ATTRIBUTES[ $tag ], PRESENTATION, 'countdown-bar' === $tag ? BAR_WORDS : array() );
	return array_combine( array_map( __NAMESPACE__ . '\plain_name', $names ), $names );
}

function plain_name( string $typed ): string {
	return strtolower( str_replace( array( '-', '_' ), '', $typed ) );
}

/**
 * The known options among those given, as text under their kebab-case names. An empty value is
 * left out. A name may be typed as `redirect-url`, `redirect_url` or `redirectUrl`.
 */
function read_options( string $tag, array $given ): array {
	$known   = known_names( $tag );
	$options = array();
	foreach ( $given as $typed => $value ) {
		$name = $known[ plain_name( (string) $typed ) ] ?? null;
		if ( null === $name || ! is_scalar( $value ) ) {
			continue;
		}
		// Editors, and kses for authors without unfiltered_html, store `&` as `&amp;`.
		$text = is_bool( $value )
			? var_export( $value, true )
			: html_entity_decode( (string) $value, ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		$text = in_array( $name, VERBATIM, true ) ? trim_spaces( $text ) : tidy( $text );
		if ( '' !== $text ) {
			$options[ $name ] = $text;
		}
	}
	return $options;
}

function trim_spaces( string $text ): string {
	return (string) preg_replace( '/^[\s\p{Z}]++|(?<![\s\p{Z}])[\s\p{Z}]++$/u', '', $text );
}

/**
 * Undoes what editors do to typed values: odd spaces, invisible marks, dashes and outer quotes.
 * An apostrophe stays one, since dates such as "15 d’abril" have it.
 */
function tidy( string $text ): string {
	$text = (string) preg_replace(
		array( '/\p{Cf}/u', '/[\p{Pd}−]/u', '/[\s\p{Z}]+/u', '/(?<=\p{L})’(?=\p{L})/u', '/[‘-„«»″′]/u' ),
		array( '', '-', ' ', "'", '"' ),
		$text
	);
	return trim( $text, ' "\'' );
}

/** Reads a switch as the elements do. */
function is_on( ?string $value ): bool {
	return null !== $value && ! preg_match( '/^(f(alse)?|0|n(o|one|il|ull)?|off|undefined)$/i', $value );
}

/** A WordPress locale such as `de_DE_formal`, as a language tag. */
function language_tag( string $locale ): string {
	preg_match( '/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?(?![a-z])/i', $locale, $match );
	return str_replace( '_', '-', $match[0] ?? 'en' );
}

/** A colour that is safe inside a `style` attribute, or null. */
function read_color( string $value ): ?string {
	$color = preg_replace( '/^(?=[\da-f]{3,8}$)/i', '#', $value );
	$forms = '#[\da-f]{3,8}|[a-z]+|(rgba?|hsla?|oklch)\([\w .,%\/-]+\)|var\(--[\w-]+\)';
	return preg_match( "/^($forms)$/i", $color ) ? $color : null;
}
