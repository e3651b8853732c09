package org.example.muca;

import org.spindos.api.Sampler;
import org.spindos.contract.SamplerContract;

class MulticanonicalTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new Multicanonical();
    }

    @Override
    protected boolean isResumable() {
        return true;
    }
}
