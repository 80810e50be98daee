<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Sulu Trench: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="sulu_sulu_m650-01" name="Sulu Trench, M6.5 to 7, km 0 to 37">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.347 8.322 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.633 7.971 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.899 7.643 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.000330421 0.0002609761 0.0002064214 0.0001635244 0.000129764</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m650-02" name="Sulu Trench, M6.5 to 7, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.006092677 0.004834135 0.003841274 0.003057263 0.002437612</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m650-03" name="Sulu Trench, M6.5 to 7, km 374 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 119.971 6.412 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.258 6.062 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 120.525 5.735 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.0004871193 0.000385537 0.0003055796 0.0002425844 0.0001929084</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m700-01" name="Sulu Trench, M7 to 7.5, km 0 to 73">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>122.092 8.120 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>122.379 7.768 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.645 7.440 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002257426 0.0001807572 0.0001451041 0.0001168177 9.433842e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m700-02" name="Sulu Trench, M7 to 7.5, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001690878 0.001353246 0.001085862 0.0008738687 0.0007054772</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m700-03" name="Sulu Trench, M7 to 7.5, km 338 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.223 6.616 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.510 6.266 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 120.777 5.939 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0002877043 0.0002303426 0.0001848828 0.0001488179 0.0001201597</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m750-01" name="Sulu Trench, M7.5 to 8, km 0 to 144">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>121.590 7.717 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.876 7.367 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>122.143 7.039 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002025306 0.0001649322 0.0001345247 0.0001095871 0.0001156261</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m750-02" name="Sulu Trench, M7.5 to 8, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0003000503 0.0002424236 0.0001954947 0.0001564125 0.0002091519</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m750-03" name="Sulu Trench, M7.5 to 8, km 267 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 120.723 7.020 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.009 6.669 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.277 6.342 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0002424174 0.0001973006 0.0001608197 0.0001309052 0.0001386439</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m800-01" name="Sulu Trench, M8 to 8.3, km 0 to 242">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>120.900 7.163 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>121.187 6.812 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>121.454 6.485 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>7.959474e-05 6.425482e-05 7.275375e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m800-02" name="Sulu Trench, M8 to 8.3, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>6.307773e-06 5.094791e-06 5.771906e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m800-03" name="Sulu Trench, M8 to 8.3, km 169 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.412 7.575 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 121.699 7.224 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 121.966 6.896 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.052</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>9.602867e-05 7.755648e-05 8.768637e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m830-01" name="Sulu Trench, M8.3 to 8.5, km 0 to 375">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.966 6.408 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.253 6.058 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.520 5.731 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>1.928493e-06 1.743791e-07</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m830-02" name="Sulu Trench, M8.3 to 8.5, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>0.000125983 7.288745e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m830-03" name="Sulu Trench, M8.3 to 8.5, km 36 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.352 8.326 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.638 7.975 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 122.904 7.647 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.347</ruptAspectRatio>
 <incrementalMFD minMag="8.35" binWidth="0.1"><occurRates>9.538667e-06 5.959832e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="sulu_sulu_m850-01" name="Sulu Trench, M8.5 to 8.8, km 0 to 411">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>119.714 6.203 9.00 120.487 6.829 9.00 121.191 7.397 9.00 121.898 7.964 9.00 122.606 8.529 9.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>120.001 5.853 22.44 120.773 6.479 22.44 121.478 7.047 22.44 122.184 7.613 22.44 122.892 8.178 22.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>120.268 5.527 35.00 121.041 6.152 35.00 121.745 6.719 35.00 122.451 7.285 35.00 123.159 7.849 35.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.686</ruptAspectRatio>
 <incrementalMFD minMag="8.55" binWidth="0.1"><occurRates>1.072691e-05 1.793368e-05 3.79093e-06</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
