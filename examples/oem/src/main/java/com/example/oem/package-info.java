/** What an OEM's own bundle does with the platform, through its API alone. */
@NullMarked
package com.example.oem;

import org.jspecify.annotations.NullMarked;
