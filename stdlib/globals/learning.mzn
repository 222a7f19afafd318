% Global constraints that embed machine-learned models.

%% neural_net.mzn
include "fzn_neural_net.mzn";
include "fzn_neural_net_reif.mzn";

/** The activation functions that `neural_net` offers. */
enum NEURON_TYPE = {NT_RELU, NT_STEP, NT_LINEAR, NT_SOFTPLUS};

predicate fzn_neural_net(array [int] of var float: inputs, array [int] of int: input_id, array [int] of var float: outputs, array [int] of int: output_id, array [int] of float: bias, array [int] of float: edge_weight, array [int] of int: edge_parent, array [int] of int: first_edge, NEURON_TYPE: neuron_type) :: native;

/** Makes `outputs` what the network with the given weights and biases computes from `inputs`. */
predicate neural_net(array [int] of var float: inputs, array [int] of int: input_id, array [int] of var float: outputs, array [int] of int: output_id, array [int] of float: bias, array [int] of float: edge_weight, array [int] of int: edge_parent, array [int] of int: first_edge, NEURON_TYPE: neuron_type);
predicate neural_net(array [int] of var float: inputs, array [int] of int: input_id, array [int] of var float: outputs, array [int] of int: output_id, array [int] of float: bias, array [int] of float: edge_weight, array [int] of int: edge_parent, array [int] of int: first_edge);

test mincreasing(array [int] of int: x);
