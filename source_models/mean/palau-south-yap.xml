<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Palau-South Yap: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-01" name="Palau-South Yap, M6.5 to 7, km 0 to 39">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>134.877 7.121 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>134.901 7.555 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>134.923 7.960 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>5.546683e-05 4.471929e-05 3.61435e-05 2.923574e-05 2.358137e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-02" name="Palau-South Yap, M6.5 to 7, km 0 to 128">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.649 7.095 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.591 7.526 22.92 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.536 7.927 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002589343 0.0002083922 0.0001680868 0.000135679 0.0001092581</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-03" name="Palau-South Yap, M6.5 to 7, km 100 to 227">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.436 7.359 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.237 7.748 22.93 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.051 8.111 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00050372 0.0004053082 0.0003268614 0.0002638039 0.0002123964</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-04" name="Palau-South Yap, M6.5 to 7, km 201 to 326">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.150 7.827 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.244 7.242 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.867 8.161 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.075 7.646 22.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.602 8.473 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.917 8.024 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0007782834 0.0006262659 0.000505079 0.0004076684 0.0003282704</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-05" name="Palau-South Yap, M6.5 to 7, km 301 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.971 7.709 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.708 8.057 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.462 8.381 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002155957 0.001734809 0.001399072 0.001129176 0.0009091243</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m650-06" name="Palau-South Yap, M6.5 to 7, km 514 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.081 9.127 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.682 9.310 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.310 9.480 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0002308869 0.0001854637 0.000149315 0.0001203347 9.681008e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-01" name="Palau-South Yap, M7 to 7.5, km 0 to 79">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.230 7.093 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.225 7.527 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.221 7.932 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>1.8763e-05 1.775642e-05 1.086621e-05 8.853724e-06 7.243041e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-02" name="Palau-South Yap, M7 to 7.5, km 0 to 166">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.966 7.141 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.850 7.560 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.741 7.952 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001120196 0.0001611268 3.221821e-05 2.609133e-05 2.120916e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-03" name="Palau-South Yap, M7 to 7.5, km 100 to 262">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.683 7.520 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.452 7.888 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.236 8.232 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001728452 0.0002356728 5.706063e-05 4.618586e-05 3.75202e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-04" name="Palau-South Yap, M7 to 7.5, km 201 to 362">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.388 8.015 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.244 7.242 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.075 8.321 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.075 7.646 22.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.782 8.606 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.917 8.024 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002934775 0.0003835738 0.0001069015 8.67002e-05 7.058229e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-05" name="Palau-South Yap, M7 to 7.5, km 301 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.971 7.709 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.708 8.057 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.462 8.381 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005879321 0.000823403 0.0001816343 0.0001469632 0.0001193438</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m700-06" name="Palau-South Yap, M7 to 7.5, km 474 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.926 8.813 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.540 9.019 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.179 9.212 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0001562402 0.0001825534 6.93727e-05 5.630475e-05 4.587174e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-01" name="Palau-South Yap, M7.5 to 8, km 0 to 168">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>135.987 7.144 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>135.867 7.563 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>135.755 7.954 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.349078e-05 1.919933e-05 1.559916e-05 1.246266e-05 2.076048e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-02" name="Palau-South Yap, M7.5 to 8, km 0 to 237">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.509 7.406 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.300 7.789 22.93 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.104 8.146 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>1.632531e-06 1.317793e-06 1.05828e-06 8.372516e-07 1.309258e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-03" name="Palau-South Yap, M7.5 to 8, km 100 to 329">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.169 7.840 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.884 8.172 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.617 8.483 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>4.85368e-05 3.962042e-05 3.217785e-05 2.574414e-05 4.094989e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-04" name="Palau-South Yap, M7.5 to 8, km 201 to 479">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.947 8.854 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.244 7.242 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.559 9.057 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.075 7.646 22.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.196 9.247 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.917 8.024 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>7.542154e-05 6.147531e-05 4.984933e-05 3.981788e-05 6.310503e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-05" name="Palau-South Yap, M7.5 to 8, km 352 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>2.756029e-06 2.248117e-06 1.824477e-06 1.458676e-06 2.312203e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m750-06" name="Palau-South Yap, M7.5 to 8, km 389 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.536 8.196 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.201 8.475 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.887 8.736 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>9.425337e-05 7.688508e-05 6.24139e-05 4.994109e-05 7.809144e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m800-01" name="Palau-South Yap, M8 to 8.3, km 0 to 299">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>136.957 7.700 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.696 8.049 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.451 8.374 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.966131e-07 3.654822e-08 2.977576e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m800-02" name="Palau-South Yap, M8 to 8.3, km 0 to 337">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.226 7.880 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>136.934 8.207 22.93 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>136.661 8.513 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.389404e-05 7.246194e-07 5.756668e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m800-03" name="Palau-South Yap, M8 to 8.3, km 100 to 432">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.745 8.497 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.379 8.736 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.037 8.959 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>2.203427e-06 4.302606e-07 3.577789e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m800-04" name="Palau-South Yap, M8 to 8.3, km 201 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.244 7.242 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.075 7.646 22.95</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.917 8.024 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>8.897424e-07 1.272625e-07 1.037218e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m800-05" name="Palau-South Yap, M8 to 8.3, km 261 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.677 7.515 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.446 7.884 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.231 8.229 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>3.261651e-05 5.543164e-06 4.524943e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m830-01" name="Palau-South Yap, M8.3 to 8.5, km 0 to 466">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>137.895 8.749 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.512 8.961 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.153 9.158 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.111977e-08 3.361649e-08</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m830-02" name="Palau-South Yap, M8.3 to 8.5, km 0 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.349038e-07 1.103501e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m830-03" name="Palau-South Yap, M8.3 to 8.5, km 87 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 135.302 7.088 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.290 7.522 22.92</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.280 7.927 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>4.394943e-06 3.59417e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="palau-south-yap_palau-south-yap_m850-01" name="Palau-South Yap, M8.5 to 8.9, km 0 to 552">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>138.203 9.446 10.00 138.076 9.113 10.00 137.880 8.719 10.00 137.700 8.423 10.00 137.450 8.076 10.00 137.328 7.956 10.00 137.190 7.853 10.00 136.608 7.470 10.00 136.318 7.282 10.00 136.169 7.201 10.00 136.010 7.148 10.00 135.674 7.097 10.00 135.418 7.079 10.00 134.981 7.110 10.00 134.535 7.157 10.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>137.799 9.620 22.92 137.677 9.296 22.92 137.498 8.933 22.92 137.339 8.671 22.93 137.128 8.372 22.93 137.023 8.271 22.94 136.902 8.184 22.93 136.385 7.844 22.92 136.136 7.682 22.94 136.014 7.611 22.97 135.885 7.565 22.94 135.612 7.527 22.93 135.395 7.513 22.92 135.002 7.544 22.92 134.570 7.590 22.93</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>137.421 9.781 35.00 137.304 9.467 35.00 137.140 9.133 35.00 137.002 8.902 35.00 136.827 8.648 35.00 136.738 8.565 35.00 136.634 8.494 35.00 136.177 8.193 35.00 135.965 8.055 35.00 135.869 7.994 35.00 135.769 7.956 35.00 135.553 7.928 35.00 135.373 7.919 35.00 135.021 7.950 35.00 134.603 7.994 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.759</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>3.041273e-06 2.436151e-06 3.762398e-06 1.268773e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
