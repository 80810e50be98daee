<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Puysegur: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="puysegur_puysegur_m650-01" name="Puysegur, M6.5 to 7, km 0 to 36">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>168.338 -44.144 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.521 -44.345 17.65 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.696 -44.537 25.04 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.856 -44.709 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0009489521 0.0007525619 0.0005977839 0.0004756911 0.000379296</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-02" name="Puysegur, M6.5 to 7, km 0 to 130">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.427 -44.680 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.515 -44.751 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.587 -44.809 25.28 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.634 -44.847 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>9.077604e-05 7.236721e-05 5.779703e-05 4.625184e-05 3.709331e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-03" name="Puysegur, M6.5 to 7, km 110 to 238">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.541 -45.406 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.647 -45.466 17.70 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.739 -45.518 26.24 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.819 -45.564 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001852071 0.001470015 0.001168622 0.0009306405 0.000742558</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-04" name="Puysegur, M6.5 to 7, km 219 to 351">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.667 -46.201 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.864 -46.308 16.53 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.042 -46.404 24.91 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.199 -46.489 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001568728 0.001243207 0.0009868334 0.0007847313 0.0006252669</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-05" name="Puysegur, M6.5 to 7, km 329 to 462">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.083 -47.042 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.330 -47.107 16.61 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.554 -47.165 25.14 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.756 -47.217 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002143163 0.001702664 0.001354887 0.00108006 0.0008626825</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-06" name="Puysegur, M6.5 to 7, km 438 to 567">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.625 -47.925 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.808 -47.962 16.47 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.962 -47.993 25.21 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.094 -48.020 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003927228 0.003113681 0.002472587 0.001966919 0.001567705</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-07" name="Puysegur, M6.5 to 7, km 548 to 676">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.061 -48.837 10.10 164.145 -48.677 10.27 164.333 -48.341 10.00 164.733 -47.769 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.223 -48.877 16.84 164.308 -48.715 17.06 164.514 -48.379 16.44 164.917 -47.806 16.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.359 -48.910 25.47 164.446 -48.747 25.54 164.667 -48.411 25.11 165.072 -47.837 25.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.472 -48.937 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.205 -47.863 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002563526 0.002034395 0.001617076 0.001287632 0.001027322</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-08" name="Puysegur, M6.5 to 7, km 657 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002874683 0.002280851 0.00181256 0.001442923 0.001150889</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m650-09" name="Puysegur, M6.5 to 7, km 791 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.662 -49.842 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.885 -49.902 18.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.088 -49.956 28.17</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.297 -50.011 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0005662752 0.0004479339 0.0003549005 0.0002816978 0.000224048</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-01" name="Puysegur, M7 to 7.5, km 0 to 72">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.938 -44.288 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.100 -44.455 17.29 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>168.254 -44.614 24.53 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>168.388 -44.751 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.000302591 0.0002429573 0.000195622 0.0001579339 0.0001277599</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-02" name="Puysegur, M7 to 7.5, km 0 to 178">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>167.067 -45.012 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.159 -45.072 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>167.228 -45.117 25.54 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>167.278 -45.149 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>2.970827e-05 2.381254e-05 1.913699e-05 1.541916e-05 1.244882e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-03" name="Puysegur, M7 to 7.5, km 110 to 281">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.349 -45.792 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.442 -45.845 18.02 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.522 -45.891 26.61 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.595 -45.933 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007983455 0.0006392494 0.0005131811 0.0004130269 0.0003330994</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-04" name="Puysegur, M7 to 7.5, km 219 to 385">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.426 -46.436 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.658 -46.540 16.49 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.870 -46.636 24.76 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.059 -46.720 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002204363 0.0001772422 0.0001429061 0.0001155287 9.357936e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-05" name="Puysegur, M7 to 7.5, km 329 to 492">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.972 -47.297 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.192 -47.347 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.388 -47.392 25.39 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.563 -47.431 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0009334358 0.0007475427 0.0006002431 0.0004831992 0.0003897377</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-06" name="Puysegur, M7 to 7.5, km 438 to 598">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.446 -48.181 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.628 -48.218 16.45 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.781 -48.250 25.15 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.910 -48.276 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001238993 0.0009928597 0.000797688 0.0006425322 0.0005186323</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-07" name="Puysegur, M7 to 7.5, km 548 to 712">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.939 -49.152 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.733 -47.769 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.100 -49.194 16.76 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.917 -47.806 16.48</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.234 -49.228 25.49 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.072 -47.837 25.25</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.347 -49.257 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.205 -47.863 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007339729 0.0005876683 0.0004717172 0.0003795823 0.0003060395</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-08" name="Puysegur, M7 to 7.5, km 657 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005135966 0.000410822 0.0003294275 0.0002648125 0.0002133103</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m700-09" name="Puysegur, M7 to 7.5, km 749 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.839 -49.482 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.007 -49.527 16.98</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.150 -49.565 25.75</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.274 -49.598 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005177647 0.0004155297 0.0003344008 0.0002698327 0.0002181706</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-01" name="Puysegur, M7.5 to 8, km 0 to 248">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>166.481 -45.485 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.590 -45.546 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.682 -45.598 26.27 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.765 -45.645 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.604243e-06 7.737361e-06 8.333813e-06 3.877699e-06 4.087964e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-02" name="Puysegur, M7.5 to 8, km 0 to 319">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.990 -46.025 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.131 -46.106 17.07 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>166.254 -46.177 25.69 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>166.363 -46.240 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002452328 0.0001973674 0.0002190362 9.473553e-05 0.0001053143</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-03" name="Puysegur, M7.5 to 8, km 110 to 426">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>165.222 -46.752 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.473 -46.837 16.51 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.705 -46.914 24.83 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.911 -46.982 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002052621 0.0001654532 0.000166387 8.972661e-05 9.055347e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-04" name="Puysegur, M7.5 to 8, km 269 to 523">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.851 -47.563 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.400 -45.680 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.044 -47.603 16.58 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.498 -45.736 17.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.211 -47.637 25.36 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.582 -45.784 26.50</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.356 -47.667 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.659 -45.828 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002043842 0.0001642107 0.0001885064 7.458786e-05 8.842871e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-05" name="Puysegur, M7.5 to 8, km 379 to 692">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.997 -48.973 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.465 -46.390 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.159 -49.014 16.72 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.692 -46.497 16.50</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.294 -49.048 25.44 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.900 -46.594 24.78</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.406 -49.076 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.085 -46.680 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0005942092 0.0004788537 0.0004927501 0.0002532886 0.0002563048</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-06" name="Puysegur, M7.5 to 8, km 518 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.872 -47.519 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.069 -47.560 16.61</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.239 -47.596 25.39</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.389 -47.627 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.188773e-05 9.578422e-06 1.002475e-05 4.962369e-06 5.220533e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m750-07" name="Puysegur, M7.5 to 8, km 554 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.701 -47.816 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.884 -47.853 16.47</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.039 -47.884 25.24</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.171 -47.910 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.00051617 0.0004160931 0.0004291163 0.0002195909 0.0002278675</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m800-01" name="Puysegur, M8 to 8.3, km 0 to 489">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.983 -47.271 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.207 -47.322 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>165.406 -47.368 25.37 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.584 -47.409 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.890552e-05 6.392617e-05 5.11795e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m800-02" name="Puysegur, M8 to 8.3, km 0 to 562">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>164.651 -47.888 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.834 -47.925 16.47 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.989 -47.956 25.22 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>165.120 -47.983 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.105404e-05 8.961518e-06 7.246916e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m800-03" name="Puysegur, M8 to 8.3, km 139 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.519777e-05 1.249831e-05 1.023814e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m800-04" name="Puysegur, M8 to 8.3, km 326 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 165.905 -46.062 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.060 -46.152 16.82</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.197 -46.231 25.42</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.318 -46.300 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0002851619 0.000232611 0.0001879824</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m830-01" name="Puysegur, M8.3 to 8.5, km 0 to 789">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.672 -49.825 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.893 -49.884 18.65 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>164.092 -49.938 28.10 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.297 -49.992 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.28747e-06 3.496478e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m830-02" name="Puysegur, M8.3 to 8.5, km 0 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>6.166592e-06 5.528752e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m830-03" name="Puysegur, M8.3 to 8.5, km 27 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.441 -44.108 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.628 -44.316 17.73</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 168.808 -44.513 25.16</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 168.972 -44.693 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.0002781698 0.0002364847</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="puysegur_puysegur_m850-01" name="Puysegur, M8.5 to 9.1, km 0 to 827">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>163.474 -50.144 10.00 163.629 -49.895 10.00 163.782 -49.645 10.00 163.818 -49.557 10.00 163.843 -49.467 10.00 163.895 -49.286 10.00 164.011 -48.930 10.00 164.145 -48.677 10.27 164.333 -48.341 10.00 164.790 -47.687 10.00 164.913 -47.435 10.00 165.022 -47.181 10.00 165.096 -47.014 10.00 165.167 -46.851 10.00 165.340 -46.536 10.00 165.527 -46.317 10.00 165.685 -46.186 10.00 165.879 -46.073 10.00 166.220 -45.925 10.00 166.304 -45.857 10.00 166.362 -45.774 10.00 166.475 -45.493 10.00 166.596 -45.332 10.00 166.678 -45.263 10.00 166.777 -45.205 10.88 166.964 -45.084 10.00 167.228 -44.900 10.00 167.372 -44.755 10.00 167.433 -44.671 10.00 167.566 -44.505 10.00 167.652 -44.437 10.00 167.849 -44.324 10.00 168.068 -44.234 10.00 168.412 -44.118 10.00 168.745 -43.993 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.731 -50.214 19.59 163.861 -49.957 18.98 163.972 -49.696 17.79 163.993 -49.604 17.22 164.009 -49.511 16.94 164.056 -49.329 16.80 164.173 -48.971 16.71 164.308 -48.715 17.06 164.514 -48.379 16.44 164.974 -47.724 16.48 165.116 -47.478 16.67 165.256 -47.237 16.67 165.345 -47.081 16.60 165.423 -46.929 16.53 165.582 -46.636 16.47 165.746 -46.427 16.52 165.878 -46.293 16.53 166.038 -46.165 16.74 166.321 -45.984 17.76 166.396 -45.911 17.99 166.455 -45.827 18.03 166.584 -45.554 17.66 166.701 -45.391 17.74 166.778 -45.321 17.81 166.874 -45.262 18.13 167.062 -45.146 16.79 167.310 -44.958 16.80 167.452 -44.817 16.91 167.522 -44.744 16.90 167.691 -44.617 16.92 167.789 -44.566 17.01 168.005 -44.482 17.19 168.239 -44.416 17.42 168.599 -44.325 17.72 168.941 -44.212 17.90</gml:posList></gml:LineString></intermediateEdge>
  <intermediateEdge><gml:LineString><gml:posList>163.975 -50.279 28.76 164.076 -50.015 28.41 164.133 -49.739 27.29 164.143 -49.644 26.16 164.151 -49.549 25.68 164.189 -49.364 25.53 164.308 -49.004 25.42 164.446 -48.747 25.54 164.667 -48.411 25.11 165.129 -47.755 25.27 165.294 -47.516 25.45 165.467 -47.287 25.33 165.572 -47.140 25.10 165.659 -47.000 24.89 165.805 -46.727 24.70 165.947 -46.528 24.82 166.054 -46.389 24.92 166.180 -46.247 25.33 166.406 -46.034 26.44 166.475 -45.956 26.60 166.535 -45.873 26.61 166.676 -45.606 26.28 166.792 -45.443 26.22 166.869 -45.374 26.14 166.961 -45.313 26.18 167.138 -45.193 25.44 167.368 -44.998 25.71 167.510 -44.862 25.65 167.596 -44.803 25.24 167.806 -44.721 24.40 167.918 -44.686 24.35 168.153 -44.631 24.42 168.402 -44.589 24.70 168.778 -44.522 25.14 169.128 -44.419 25.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>164.222 -50.344 35.00 164.296 -50.073 35.00 164.301 -49.783 35.00 164.279 -49.680 35.00 164.273 -49.581 35.00 164.303 -49.394 35.00 164.420 -49.032 35.00 164.560 -48.773 35.00 164.793 -48.437 35.00 165.263 -47.781 35.00 165.452 -47.549 35.00 165.657 -47.331 35.00 165.776 -47.193 35.00 165.869 -47.063 35.00 166.002 -46.808 35.00 166.126 -46.617 35.00 166.208 -46.473 35.00 166.304 -46.318 35.00 166.484 -46.079 35.00 166.548 -45.998 35.00 166.608 -45.915 35.00 166.759 -45.653 35.00 166.871 -45.488 35.00 166.946 -45.418 35.00 167.031 -45.354 35.00 167.194 -45.227 35.00 167.409 -45.027 35.00 167.551 -44.893 35.00 167.643 -44.842 35.00 167.893 -44.798 35.00 168.020 -44.781 35.00 168.280 -44.758 35.00 168.548 -44.742 35.00 168.941 -44.700 35.00 169.302 -44.610 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.912</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>2.203754e-05 3.350077e-05 5.547217e-06 4.478555e-06 4.874105e-06 5.086417e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
