package org.csbench.internal.analysis;

/** [L_B − U_A, U_B − L_A], which holds whenever both arms' intervals do, and is empty if either is. */
final class EndpointDifference extends Difference {
    EndpointDifference(Track control, Track treatment) {
        super(control, treatment);
    }

    @Override
    public long count() {
        return control.count() + treatment.count();
    }

    @Override
    public double lower() {
        return treatment.lower() - control.upper();
    }

    @Override
    public double upper() {
        return treatment.upper() - control.lower();
    }
}
