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
define predicate neural_net(array [int] of var float: inputs, array [int] of int: input_id, array [int] of var float: outputs, array [int] of int: output_id, array [int] of float: bias, array [int] of float: edge_weight, array [int] of int: edge_parent, array [int] of int: first_edge, NEURON_TYPE: neuron_type) =
  neural_net(inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge);
define predicate neural_net(array [int] of var float: inputs, array [int] of int: input_id, array [int] of var float: outputs, array [int] of int: output_id, array [int] of float: bias, array [int] of float: edge_weight, array [int] of int: edge_parent, array [int] of int: first_edge) =
  assert(length(input_id) = length(inputs), "`input_id` has the length \(length(input_id)), but `inputs` has \(length(inputs))")
  /\ assert(length(output_id) = length(outputs), "`output_id` has the length \(length(output_id)), but `outputs` has \(length(outputs))")
  /\ assert(index_set(edge_parent) = index_set(edge_weight), "`edge_parent` has the index set \(index_set(edge_parent)), but `edge_weight` has \(index_set(edge_weight))")
  /\ assert(index_set(first_edge) = index_set(bias), "`first_edge` has the index set \(index_set(first_edge)), but `bias` has \(index_set(bias))");

test mincreasing(array [int] of int: x);
