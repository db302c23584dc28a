#include "core/series/student.h"

#include <boost/math/distributions/students_t.hpp>

namespace skyglint {

double studentLimit(double chance, double degreesOfFreedom) {
    using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    const boost::math::students_t_distribution<double, Policy> distribution(degreesOfFreedom);
    return quantile(complement(distribution, chance / 2));
}

} // namespace skyglint
