package org.muster.checks;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The classes that some code may need, by rapid type analysis (Bacon and Sweeney): a virtual method is reached once its
 * class is instantiated and its signature is called. The JDK is taken to call every method that it declares.
 */
final class Reachability {
    private final Set<JavaClass> needed = new HashSet<>();
    private final Set<JavaClass> instantiated = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private final Set<JavaCodeUnit> reached = new HashSet<>();
    private final Deque<JavaCodeUnit> pending = new ArrayDeque<>();

    private Reachability() {}

    static Set<JavaClass> from(Collection<JavaClass> roots) {
        Reachability search = new Reachability();
        for (JavaClass root : roots) root.getCodeUnits().forEach(search::reach);
        while (!search.pending.isEmpty()) {
            while (!search.pending.isEmpty()) search.scan(search.pending.pop());
            search.instantiated.forEach(search::dispatch);
        }
        return search.needed;
    }

    private void reach(JavaCodeUnit unit) {
        if (!isJdk(unit.getOwner()) && reached.add(unit)) pending.add(unit);
    }

    private void need(JavaClass type) {
        withSupertypes(type.getBaseComponentType())
                .filter(each -> !isJdk(each) && needed.add(each))
                .forEach(each -> each.getStaticInitializer().ifPresent(this::reach));
    }

    private void scan(JavaCodeUnit unit) {
        need(unit.getOwner());
        if (unit.isConstructor()) instantiated.add(unit.getOwner());
        unit.getInstanceofChecks().forEach(check -> need(check.getRawType()));
        unit.getReferencedClassObjects().forEach(object -> need(object.getRawType()));
        for (JavaAccess<?> access : unit.getAccessesFromSelf()) {
            need(access.getTargetOwner());
            if (access instanceof JavaCodeUnitAccess<?> call) {
                call.getTarget().resolveMember().ifPresent(target -> {
                    called.add(signature(target));
                    reach(target);
                });
            }
        }
    }

    private void dispatch(JavaClass type) {
        Set<String> callbacks = new HashSet<>();
        methods(type).filter(method -> isJdk(method.getOwner())).forEach(method -> callbacks.add(signature(method)));
        methods(type)
                .filter(method -> called.contains(signature(method)) || callbacks.contains(signature(method)))
                .forEach(this::reach);
    }

    private static Stream<JavaMethod> methods(JavaClass type) {
        return type.getAllMethods().stream();
    }

    private static Stream<JavaClass> withSupertypes(JavaClass type) {
        return Stream.concat(type.getClassHierarchy().stream(), type.getAllRawInterfaces().stream());
    }

    private static String signature(JavaCodeUnit unit) {
        return unit.getFullName().substring(unit.getOwner().getName().length());
    }

    private static boolean isJdk(JavaClass type) {
        return type.isPrimitive() || type.getName().startsWith("java");
    }
}
