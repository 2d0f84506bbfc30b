<?php
/**
 * The text that shows without JavaScript, in feeds, and until the script loads. It gives the
 * deadline and never the time left, which would go stale in a cache.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

function fallback_html( string $tag, array $options ): string {
	if ( isset( $options['fallback'] ) ) {
		return escape( $options['fallback'] );
	}
	if ( 'interval-timer' === $tag ) {
		$plan = $options['preset'] ?? '';
		if ( isset( $options['work'] ) ) {
			$plan = ( isset( $options['rounds'] ) ? "{$options['rounds']} × " : '' ) . $options['work']
				. ( isset( $options['rest'] ) ? " / {$options['rest']}" : '' );
		}
		/* translators: %s: a preset's name, or rounds and lengths such as "8 × 20s / 10s". */
		return phrase( __( 'Interval timer %s', 'tickwell' ), escape( $plan ), $options );
	}
	if ( isset( $options['since'] ) ) {
		/* translators: %s: a date and time. */
		return phrase( __( 'Since %s', 'tickwell' ), deadline_html( array( 'target' => $options['since'] ) + $options ), $options );
	}
	if ( ! isset( $options['target'] ) ) {
		$length = is_on( $options['stopwatch'] ?? null ) ? '0:00' : $options['duration'] ?? '';
		return escape( $length );
	}
	/* translators: %s: a date and time. */
	return phrase( __( 'Ends %s', 'tickwell' ), deadline_html( $options ), $options );
}

/** The sentence around a value. Without a translation, another language gets the value alone. */
function phrase( string $sentence, string $value_html, array $options ): string {
	$fits = 0 === stripos( $options['lang'], 'en' ) || is_textdomain_loaded( 'tickwell' );
	return $fits || '' === $value_html
		? trim( str_replace( '%s', $value_html, escape( $sentence ) ) )
		: $value_html;
}

/**
 * The deadline in the site's date format. Only the form that the block writes is reformatted. The
 * element reads every other, so those stay as typed and the two can never disagree.
 */
function deadline_html( array $options ): string {
	$zone    = $options['timezone'] ?? '';
	$repeats = is_on( $options['repeat'] ?? null );
	$wall    = '/^(\d{4}-\d\d-\d\d)(?:[t ](\d\d:\d\d)(:\d\d)?)?$/i';
	$date    = null;
	if ( preg_match( $wall, $options['target'], $match ) ) {
		$text = $match[1] . ' ' . ( $match[2] ?? '00:00' ) . ( $match[3] ?? ':00' );
		$date = date_create_immutable_from_format( 'Y-m-d H:i:s', $text, new \DateTimeZone( 'UTC' ) );
		// PHP would turn 30 February into 2 March.
		$date = $date && $date->format( 'Y-m-d H:i:s' ) === $text ? $date : null;
	}

	$shown = $options['target'];
	if ( $date ) {
		$format = ( $repeats ? '' : get_option( 'date_format' ) . ' ' ) . get_option( 'time_format' );
		$shown  = wp_date( $format, $date->getTimestamp(), $date->getTimezone() );
	} elseif ( preg_match( '/^\d{9,}$|^(?>.*?:\d\d).*?(\dz|[+-]\d\d|\b[a-z]{2,3}t\b|utc|\/)|:\d\dz/i', $shown ) ) {
		// It names its own zone, so the site's does not apply.
		$zone = '';
	}
	$notes = array_filter(
		array( $repeats ? $options['repeat'] : '', preg_replace( array( '/^[+-]/', '/_/' ), array( 'UTC$0', ' ' ), $zone ) )
	);
	return escape( $shown . ( $notes ? ' (' . implode( ', ', $notes ) . ')' : '' ) );
}
