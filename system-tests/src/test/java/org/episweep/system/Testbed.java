package org.episweep.system;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Marks the tests that start real servers in an {@link Sandbox#isolate isolated} network. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Tag("slow")
@EnabledOnOs(value = OS.LINUX, disabledReason = "network namespaces are Linux's")
@EnabledIfSystemProperty(
    named = "user.name",
    matches = "root",
    disabledReason = "only root can make a network namespace")
@interface Testbed {}
